/** One way to run a job. */
export interface Mode {
  crew: number;
  duration: number;
}

/** Jobs that each belong to one cell and share a pool of workers. Times count from 0. */
export interface PoolModel {
  workers: number;
  cells: number;
  cellOf: number[];
  release: number[];
  /** By job, in order of crew size. A job that needs nobody has one mode, with a crew of 0. */
  modes: Mode[][];
}

/** A job's crew, and the order in which the jobs take their workers. */
export interface Staffing {
  order: Int32Array;
  crewOf: Int32Array;
}

export function jobsByCell({ cells, cellOf }: PoolModel): number[][] {
  const jobs = Array.from({ length: cells }, (): number[] => []);
  cellOf.forEach((cell, job) => jobs[cell].push(job));
  return jobs;
}

/** Where crews may change from job to job, a larger crew is of use only if it is faster. */
export function withUsefulModes(model: PoolModel): PoolModel {
  const modes = model.modes.map((all) =>
    all.filter((mode, index) => all.slice(0, index).every((smaller) => mode.duration < smaller.duration)),
  );
  const mostAtOnce = jobsByCell(model).reduce(
    (sum, jobs) => sum + jobs.reduce((most, job) => Math.max(most, modes[job].at(-1)!.crew), 0),
    0,
  );
  return { ...model, modes, workers: Math.max(1, Math.min(model.workers, mostAtOnce)) };
}

/**
 * Starts a job as early as it can, and returns when. From `at` on, `floor` holds the times at which the workers are
 * free, in rising order, and then those of the cells. The job takes the workers who would wait least for it.
 */
export function startJob(
  model: PoolModel,
  floor: Float64Array,
  at: number,
  job: number,
  { crew, duration }: Mode,
): number {
  const cells = at + model.workers;
  const cell = cells + model.cellOf[job];
  let start = floor[cell] > model.release[job] ? floor[cell] : model.release[job];
  if (crew > 0 && floor[at + crew - 1] > start) start = floor[at + crew - 1];
  const end = start + duration;
  floor[cell] = end;
  let worker = at + crew;
  while (worker < cells && floor[worker] <= start) worker++;
  for (; worker < cells && floor[worker] < end; worker++) floor[worker - crew] = floor[worker];
  for (let taken = worker - crew; taken < worker; taken++) floor[taken] = end;
  return start;
}

export function latestOn(model: PoolModel, floor: Float64Array, at: number): number {
  let latest = 0;
  for (let cell = at + model.workers; cell < at + model.workers + model.cells; cell++) {
    if (floor[cell] > latest) latest = floor[cell];
  }
  return latest;
}

/** The staffing in which the jobs take these modes, listed by their starts. */
export function staffingOf(model: PoolModel, order: Int32Array, modeOf: Int32Array): Staffing {
  const floor = new Float64Array(model.workers + model.cells);
  const start = new Float64Array(order.length);
  for (const job of order) start[job] = startJob(model, floor, 0, job, model.modes[job][modeOf[job]]);
  return {
    order: order.toSorted((first, second) => start[first] - start[second]),
    crewOf: modeOf.map((mode, job) => model.modes[job][mode].crew),
  };
}

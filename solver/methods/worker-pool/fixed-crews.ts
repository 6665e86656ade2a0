import { jobsByCell, type Mode, type PoolModel, type Staffing } from './model.ts';

/** A job's mode in a cell that has this crew throughout. */
function modeWith(modes: Mode[], crew: number): Mode | undefined {
  return modes.find((mode) => mode.crew === crew || mode.crew === 0);
}

/**
 * The best schedule in which every cell keeps one crew; undefined if there are too few workers. Cells are then
 * independent, so for a given makespan each takes the smallest crew that meets it.
 */
export function bestFixedCrews(model: PoolModel): { makespan: number; staffing: Staffing } | undefined {
  const { modes, release, workers } = model;
  const byRelease = (first: number, second: number): number => release[first] - release[second];
  const endsByCrew = jobsByCell(model).map((jobs) => {
    jobs.sort(byRelease);
    const largest = jobs.reduce((most, job) => Math.max(most, modes[job].at(-1)!.crew), 0);
    return Array.from({ length: largest + 1 }, (_, crew) =>
      jobs.reduce((end, job) => Math.max(end, release[job]) + (modeWith(modes[job], crew)?.duration ?? Infinity), 0),
    );
  });

  for (const makespan of Float64Array.from(endsByCrew.flat()).filter(Number.isFinite).sort()) {
    const crews = endsByCrew.map((ends) => ends.findIndex((end) => end <= makespan));
    if (crews.includes(-1) || crews.reduce((sum, crew) => sum + crew, 0) > workers) continue;
    const crewOf = Int32Array.from(modes, (choices, job) => modeWith(choices, crews[model.cellOf[job]])!.crew);
    const free = new Float64Array(model.cells);
    const start = new Float64Array(modes.length);
    const order = Int32Array.from(modes.keys()).sort(byRelease);
    for (const job of order) {
      start[job] = Math.max(free[model.cellOf[job]], release[job]);
      free[model.cellOf[job]] = start[job] + modeWith(modes[job], crewOf[job])!.duration;
    }
    return { makespan, staffing: { order: order.sort((first, second) => start[first] - start[second]), crewOf } };
  }
}

import type { PoolModel } from '../../solver/methods/worker-pool/model.ts';
import type { Random } from '../../solver/search/random.ts';

// Ólafsson and Shi's nested partitions, with the settings of their section 6, for whole minutes. Where the paper checks
// for spare workers only at a job's start, which can overbook the pool, this checks them for the whole job.

const ITERATIONS = 500;
const SURROUNDING_SAMPLES = 10;
const CHANCE_OF_AN_IDLE_CREW = 0.5;

interface Choice {
  job: number;
  crew: number;
}

/** Jobs placed one after another, each at the first minute from which its cell and its crew are free throughout. */
class Timetable {
  readonly busy: Int32Array;
  readonly cellEnd: Int32Array;
  readonly start: Int32Array;
  private readonly model: PoolModel;

  constructor(model: PoolModel) {
    this.model = model;
    this.busy = new Int32Array(
      model.modes.reduce((sum, modes) => sum + Math.max(...modes.map((mode) => mode.duration)), 1),
    );
    this.cellEnd = new Int32Array(model.cells);
    this.start = new Int32Array(model.modes.length);
  }

  durationOf({ job, crew }: Choice): number {
    return this.model.modes[job][crew - 1].duration;
  }

  place(choice: Choice): void {
    const { busy, cellEnd, model } = this;
    const duration = this.durationOf(choice);
    let start = cellEnd[model.cellOf[choice.job]];
    for (let minute = start; minute < start + duration; minute++)
      if (busy[minute] + choice.crew > model.workers) start = minute + 1;
    for (let minute = start; minute < start + duration; minute++) busy[minute] += choice.crew;
    this.start[choice.job] = start;
    cellEnd[model.cellOf[choice.job]] = start + duration;
  }

  rebuild(choices: Choice[]): void {
    this.busy.fill(0, 0, Math.max(...this.cellEnd));
    this.cellEnd.fill(0);
    for (const choice of choices) this.place(choice);
  }
}

class NestedPartitions {
  best = Infinity;
  private readonly model: PoolModel;
  private readonly random: Random;
  private readonly timetable: Timetable;

  constructor(model: PoolModel, random: Random) {
    this.model = model;
    this.random = random;
    this.timetable = new Timetable(model);
  }

  /** A region fixes the first choices. The search descends into the best subregion, or backs up if the rest wins. */
  run(isOver: () => boolean): void {
    let region: Choice[] = [];
    for (let iteration = 0; iteration < ITERATIONS && !isOver(); iteration++) {
      const subregions = this.openJobs(region).flatMap((job) =>
        this.model.modes[job].map(({ crew }) => [...region, { job, crew }]),
      );
      let promising = { region, index: Infinity };
      for (const subregion of subregions.length > 0 ? subregions : [region]) {
        const index = this.improve(this.sample(subregion, false), subregion.length);
        if (index < promising.index) promising = { region: subregion, index };
      }
      for (let count = 0; count < SURROUNDING_SAMPLES && region.length > 0; count++) {
        const sample = this.sample([], true);
        if (region.every(({ job, crew }, place) => sample[place].job === job && sample[place].crew === crew)) continue;
        const index = this.improve(sample, 0);
        if (index < promising.index) promising = { region: region.slice(0, -1), index };
      }
      region = promising.region;
    }
  }

  private openJobs(fixed: Choice[]): number[] {
    const taken = new Set(fixed.map((choice) => choice.job));
    return [...this.model.modes.keys()].filter((job) => !taken.has(job));
  }

  /** Weighted sampling favours loaded cells, long jobs and crews that are at hand. It leaves the timetable built. */
  private sample(region: Choice[], weighted: boolean): Choice[] {
    const { model, random, timetable } = this;
    const choices = [...region];
    const open = this.openJobs(region);
    const jobsLeft = new Int32Array(model.cells);
    for (const job of open) jobsLeft[model.cellOf[job]]++;
    const weightOf = (job: number): number =>
      weighted ? model.modes[job][0].duration : 1 / jobsLeft[model.cellOf[job]];
    timetable.rebuild(region);
    while (open.length > 0) {
      let draw = random.next() * open.reduce((sum, job) => sum + weightOf(job), 0);
      const [job] = open.splice(
        open.findIndex((other) => (draw -= weightOf(other)) < 0),
        1,
      );
      jobsLeft[model.cellOf[job]]--;
      const idle = model.workers - timetable.busy[timetable.cellEnd[model.cellOf[job]]];
      let crew = random.integer(1, model.workers);
      if (weighted && idle > 0 && idle < model.workers) {
        crew = random.chance(CHANCE_OF_AN_IDLE_CREW)
          ? random.integer(1, idle)
          : random.integer(idle + 1, model.workers);
      }
      choices.push({ job, crew });
      timetable.place({ job, crew });
    }
    return choices;
  }

  /** Gives each free job that is critical to its cell the workers spare at its start, if the cell then ends sooner. */
  private improve(choices: Choice[], fixed: number): number {
    const { model, timetable } = this;
    let makespan = Math.max(...timetable.cellEnd);
    for (let place = fixed; place < choices.length; place++) {
      const choice = choices[place];
      const cell = model.cellOf[choice.job];
      const spare = model.workers - timetable.busy[timetable.start[choice.job]];
      const cellEnd = timetable.cellEnd[cell];
      let gapless = timetable.start[choice.job];
      for (let later = place; later < choices.length; later++) {
        if (model.cellOf[choices[later].job] === cell) gapless += timetable.durationOf(choices[later]);
      }
      if (spare === 0 || gapless < cellEnd) continue;
      choices[place] = { job: choice.job, crew: choice.crew + spare };
      timetable.rebuild(choices);
      if (timetable.cellEnd[cell] < cellEnd) makespan = Math.min(makespan, Math.max(...timetable.cellEnd));
      else timetable.rebuild(choices.fill(choice, place, place + 1));
    }
    this.best = Math.min(this.best, makespan);
    return makespan;
  }
}

/** The best makespan of as many runs as fit into the time. Every job must have a duration for every crew. */
export function nestedPartitions(model: PoolModel, seconds: number, random: Random): number {
  const end = performance.now() + 1000 * seconds;
  const search = new NestedPartitions(model, random);
  const isOver = (): boolean => search.best < Infinity && performance.now() >= end;
  while (!isOver()) search.run(isOver);
  return search.best;
}

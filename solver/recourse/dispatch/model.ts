import { shareAtRank } from '../../algorithms/budget.ts';

/** One way that the jobs turn out: working minutes by job. */
export type Durations = number[];

/** Job numbers in running order, by machine. */
export type Lanes = number[][];

/** The unfinished jobs on identical machines, in working minutes from now. */
export interface DispatchModel {
  machines: number;
  /** Jobs 0 to `underWay` - 1 have no choice: each opens on the machine of its own number. */
  underWay: number;
  nominal: Durations;
  overrun: number[];
  /** How many jobs may overrun. It is whole unless `isPartial`. */
  budget: number;
  isPartial: boolean;
  /** If there are any, they take the place of the overruns. */
  outcomes: Durations[];
}

/** Equal times carry information, so what has been seen is compared in whole millionths of a minute. */
export const toTicks = (minutes: number): number => Math.round(minutes * 1e6);

export const jobsOf = ({ nominal }: DispatchModel): number[] => [...nominal.keys()];

export function longestDurations({ nominal, overrun, outcomes, budget }: DispatchModel): Durations {
  if (outcomes.length > 0)
    return nominal.map((_, job) => outcomes.reduce((most, outcome) => Math.max(most, outcome[job]), 0));
  return nominal.map((duration, job) => duration + Math.min(1, budget) * overrun[job]);
}

/** The outcomes, if a few decide everything. A budget that lets all jobs overrun has one. */
export function decidingOutcomes(model: DispatchModel): Durations[] | undefined {
  if (model.outcomes.length > 0) return model.outcomes;
  const uncertain = model.overrun.filter((overrun) => overrun > 0).length;
  return model.budget === 0 || model.budget >= uncertain ? [longestDurations(model)] : undefined;
}

/** The outcome in which `jobs` take the budget in their order. */
export function overrunning({ nominal, overrun, budget }: DispatchModel, jobs: number[]): Durations {
  const durations = [...nominal];
  jobs.forEach((job, rank) => (durations[job] += overrun[job] * shareAtRank(rank, budget)));
  return durations;
}

export function byFallingOverrun({ overrun }: DispatchModel, jobs: number[]): number[] {
  return jobs.toSorted((one, other) => overrun[other] - overrun[one]);
}

/** The jobs under way, then the others, longest first. */
export function longestFirst(model: DispatchModel): number[] {
  const longest = longestDurations(model);
  const jobs = jobsOf(model);
  return [...jobs.splice(0, model.underWay), ...jobs.sort((one, other) => longest[other] - longest[one])];
}

/** Every choice of the jobs that start now, those with long jobs first. */
export function* openingsOf(model: DispatchModel): Generator<number[]> {
  const jobs = longestFirst(model);
  const size = Math.min(model.machines, jobs.length);
  function* extend(opening: number[], from: number): Generator<number[]> {
    if (opening.length === size) return yield opening;
    for (let place = from; place < jobs.length; place++) yield* extend([...opening, jobs[place]], place + 1);
  }
  yield* extend(jobs.slice(0, model.underWay), model.underWay);
}

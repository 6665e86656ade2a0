import { compile } from '../plan/compile.ts';
import { InputError } from '../plan/issue.ts';
import type { Schedule } from '../plan/result.ts';
import type { NominalMeasure, Plan } from '../plan/schema.ts';
import { NOMINAL_MEASURES } from '../plan/terms.ts';
import { parsePlan } from '../plan/validation/validate.ts';
import { TOTAL_OF } from '../schedule/floor-state.ts';
import { Timeline } from '../schedule/timeline.ts';
import { EPSILON } from '../time/tolerance.ts';
import { defaultDistribution, DISTRIBUTIONS, type Distribution } from './distributions.ts';
import { OutcomeSource } from './outcome-source.ts';
import { overrunOf, timelineOf, type Mishap } from './replayable.ts';
import { histogramOf, spreadOf, type Histogram, type Spread } from './spread.ts';
import { measureAtRisk } from './measure.ts';

const MOST_SAMPLES = 1e6;
const HAZARDS_REPORTED = 10;

export interface StressOptions {
  /** 10,000 by default. */
  samples?: number;
  /** 1 by default. */
  seed?: number;
  /** `normal` by default if any run has a variance, and else `triangular`. */
  distribution?: Distribution;
}

export interface JobRisk {
  job: string;
  /** Absent, like `onTime`, for a job without a due time. */
  due?: number;
  nominalEnd: number;
  meanEnd: number;
  onTime?: number;
}

/** What one mishap alone adds to the goal's measure, to the finish, and to the weighted sum of the jobs' ends. */
export interface Hazard extends Mishap {
  harm: number;
  makespan: number;
  completion: number;
}

/** Every figure is an estimate from the sampled outcomes. One that never finishes counts as Infinity. */
export interface StressReport extends Required<StressOptions> {
  /** The measure that `harm` is in. */
  measure: NominalMeasure;
  measures: Record<NominalMeasure, Spread>;
  finish: Histogram;
  /** The chance that every job meets its due time. */
  allOnTime: number;
  /** The chance of finishing by the goal's deadline, if it has one. */
  byDeadline?: number;
  jobs: JobRisk[];
  /** The worst first. */
  hazards: Hazard[];
}

function findHazards(timeline: Timeline, source: OutcomeSource, measure: NominalMeasure): Hazard[] {
  const { problem, measures: nominal } = timeline;
  const replay = new Timeline(problem);
  const hazards = source.times.map((time): Hazard => {
    const { measures } = replay.time(timeline, source.only(time));
    const added = (which: NominalMeasure): number =>
      measures[which] > nominal[which] + EPSILON ? measures[which] - nominal[which] : 0;
    const mishap: Mishap =
      time.amounts === source.outcome.delay
        ? { job: problem.jobs[time.index].id, part: 'release', minutes: time.bad }
        : overrunOf(timeline, time.index, time.bad);
    return { ...mishap, harm: added(measure), makespan: added('makespan'), completion: added('completion') };
  });
  return hazards
    .filter(({ harm, makespan, completion }) => harm + makespan + completion > 0)
    .sort((one, other) => other.harm - one.harm || other.makespan - one.makespan || other.completion - one.completion)
    .slice(0, HAZARDS_REPORTED);
}

/** Replays a schedule's orders under seeded random outcomes, in which every uncertain time varies on its own. */
export function stress(plan: Plan, schedule: Schedule, options: StressOptions = {}): StressReport {
  const problem = compile(parsePlan(plan));
  const { samples = 10_000, seed = 1, distribution = defaultDistribution(plan) } = options;
  if (!Number.isInteger(samples) || samples < 1 || samples > MOST_SAMPLES) {
    throw new InputError(`The number of samples cannot be ${samples}. Give a whole number from 1 to ${MOST_SAMPLES}.`);
  }
  if (!DISTRIBUTIONS.includes(distribution)) {
    throw new InputError(`There is no distribution "${distribution}". Use one of: ${DISTRIBUTIONS.join(', ')}.`);
  }
  const { jobs, goal } = problem;
  const timeline = timelineOf(problem, schedule);
  const source = new OutcomeSource(timeline, distribution, seed);
  const replay = new Timeline(problem);
  const lastRuns = Int32Array.from(jobs, ({ operations }) => operations.at(-1)!.index);
  const endOf = ({ end }: Timeline, job: number): number => Math.max(end[lastRuns[job]], jobs[job].startedEnd);

  const sampled = NOMINAL_MEASURES.map((measure) => ({ measure, values: new Float64Array(samples) }));
  const endSums = new Float64Array(jobs.length);
  const timesOnTime = new Int32Array(jobs.length);
  let timesAllOnTime = 0;
  for (let sample = 0; sample < samples; sample++) {
    const { totals } = replay.time(timeline, source.draw(sample)).state;
    for (const { measure, values } of sampled) values[sample] = totals[TOTAL_OF[measure]];
    let areAllOnTime = true;
    for (let job = 0; job < jobs.length; job++) {
      const end = endOf(replay, job);
      endSums[job] += end;
      if (end <= jobs[job].due + EPSILON) timesOnTime[job]++;
      else areAllOnTime = false;
    }
    if (areAllOnTime) timesAllOnTime++;
  }

  const spreads = sampled.map(({ measure, values }) => [measure, spreadOf(values.sort(), timeline.measures[measure])]);
  const makespans = sampled.find(({ measure }) => measure === 'makespan')!.values;
  const measure = measureAtRisk(plan);
  return {
    samples,
    seed,
    distribution,
    measure,
    measures: Object.fromEntries(spreads),
    finish: histogramOf(makespans),
    allOnTime: timesAllOnTime / samples,
    byDeadline:
      goal.deadline < Infinity ? makespans.filter((end) => end <= goal.deadline + EPSILON).length / samples : undefined,
    jobs: jobs.map(({ id, index, due }) => ({
      job: id,
      nominalEnd: endOf(timeline, index),
      meanEnd: endSums[index] / samples,
      ...(due < Infinity && { due, onTime: timesOnTime[index] / samples }),
    })),
    hazards: findHazards(timeline, source, measure),
  };
}

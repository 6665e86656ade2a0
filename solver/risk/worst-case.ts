import { compile } from '../plan/compile.ts';
import type { Problem } from '../plan/problem.ts';
import type { Certainty, Measures, Schedule } from '../plan/result.ts';
import type { NominalMeasure, Plan, PlanBudget } from '../plan/schema.ts';
import { InputError } from '../plan/issue.ts';
import { parsePlan } from '../plan/validation/validate.ts';
import { refuseReplay } from '../goals/uncertain-refusals.ts';
import { scheduleOf } from '../schedule/entries.ts';
import { lanesOf } from '../schedule/sequence.ts';
import { Timeline } from '../schedule/timeline.ts';
import { Adversary } from './adversary.ts';
import { lateReleaseShape, releaseRegret } from './late-releases.ts';
import { measureAtRisk } from './measure.ts';
import { overrunOf, timelineOf, type Mishap } from './replayable.ts';
import { FINAL_EFFORT, valuationOf } from './worst-valuer.ts';

export interface WorstCaseOptions {
  /** The goal's by default, or the makespan under `missChance`. */
  measure?: NominalMeasure;
  /** The goal's by default. */
  budget?: PlanBudget;
}

export interface WorstCase {
  measure: NominalMeasure;
  /** The measure at nominal times. */
  nominal: number;
  /** No allowed outcome is worse. */
  value: number;
  certainty: Certainty;
  /** The worst outcome that was found. Where `value` is exact, it attains it. */
  mishaps: Mishap[];
  measures: Measures;
  schedule: Schedule;
  /** The greatest loss against hindsight, where one machine waits for late releases and nothing else is uncertain. */
  regret?: { value: number; job: string };
}

function regretOf(problem: Problem, timeline: Timeline): WorstCase['regret'] {
  const shape = lateReleaseShape(problem);
  const regret = shape && releaseRegret(shape, lanesOf(problem, timeline)[0]);
  return regret && { value: Math.max(0, regret.value), job: problem.jobs[regret.lateJob].id };
}

/** What the worst allowed outcome does to a schedule whose orders are kept, whatever goal it was made for. */
export function worstCase(plan: Plan, schedule: Schedule, options: WorstCaseOptions = {}): WorstCase {
  const { measure = measureAtRisk(plan), budget = plan.goal?.budget } = options;
  const goal = { minimize: measure, risk: 'worst', budget, outcomes: plan.goal?.outcomes } as const;
  const problem = compile(parsePlan({ ...plan, goal }));
  const refusals = refuseReplay(problem, 'risk');
  if (refusals.length > 0) throw new InputError(refusals);

  const timeline = timelineOf(problem, schedule);
  const adversary = new Adversary(problem);
  const { value, certainty } = valuationOf(adversary.bracket(timeline, FINAL_EFFORT));
  const { extra, delay } = adversary.outcome;
  const worst = new Timeline(problem).time(timeline, adversary.outcome);
  const releases = problem.jobs.map(({ id, index }): Mishap => ({ job: id, part: 'release', minutes: delay[index] }));
  const overruns = [...timeline.order]
    .sort((one, other) => worst.start[one] - worst.start[other])
    .map((step) => overrunOf(timeline, step, extra[step]));
  return {
    measure,
    nominal: timeline.measures[measure],
    value,
    certainty,
    mishaps: [...releases, ...overruns].filter(({ minutes }) => minutes !== 0),
    measures: worst.measures,
    schedule: scheduleOf(worst),
    regret: regretOf(problem, timeline),
  };
}

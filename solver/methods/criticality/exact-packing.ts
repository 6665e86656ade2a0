import { commonStep } from '../../algorithms/common-step.ts';
import type { LinearModel, ModelLender, SolveBudget } from '../../milp/index.ts';
import { buildBlockModel } from './block-model.ts';
import { buildMarginFlow, type PackingModel } from './margin-flow.ts';
import { levelBound, levelCountOf, type LevelJobs, type Packing } from './packing.ts';

const MOST_COLUMNS = 40_000;
/** HiGHS's bounds are good to about this many steps. */
const SOLVER_TOLERANCE = 1e-4;

export interface PackingProof {
  /** Proved: no timetable is shorter. */
  bound: number;
  packing?: Packing;
}

/** Builds whichever model the lengths allow, in whole steps where they have one. */
class StepModel {
  readonly built: PackingModel | undefined;
  readonly step: number;

  constructor(jobs: LevelJobs, toBeat: number, model: LinearModel) {
    const step = commonStep(jobs.flat());
    const scaled = step > 0 ? jobs.map((levels) => levels.map((length) => Math.round(length / step))) : jobs;
    this.step = step;
    if (step > 0) this.built = buildMarginFlow(scaled, Math.round(toBeat / step), model, MOST_COLUMNS);
    if (levelCountOf(jobs) === 2) this.built ??= buildBlockModel(scaled, model, MOST_COLUMNS);
  }

  minutesOf(bound: number): number {
    return this.step > 0 ? Math.ceil(bound - SOLVER_TOLERANCE) * this.step : bound;
  }
}

/** The linear relaxation's bound, up to `toBeat`, or else the level bound. */
export function relaxedBound(jobs: LevelJobs, toBeat: number, lend: ModelLender, budget?: SolveBudget): number {
  return lend((model) => {
    const steps = new StepModel(jobs, toBeat, model);
    const result = steps.built && model.solveLp(budget);
    return result?.status === 'optimal' ? Math.min(toBeat, steps.minutesOf(result.objective)) : levelBound(jobs);
  });
}

/** Looks for the best packing below `toBeat`. */
export function packExactly(jobs: LevelJobs, toBeat: number, lend: ModelLender, budget?: SolveBudget): PackingProof {
  if (levelCountOf(jobs) === 1) return { bound: levelBound(jobs), packing: jobs.map(() => undefined) };
  return lend((model) => {
    const steps = new StepModel(jobs, toBeat, model);
    if (!steps.built) return { bound: levelBound(jobs) };
    const limits =
      steps.step > 0 ? { cutoff: toBeat / steps.step - 0.5, absoluteGap: 0.99 } : { cutoff: toBeat, absoluteGap: 1e-7 };
    const { bound, values } = model.solveMip(budget, {
      ...limits,
      cutoff: toBeat < Infinity ? limits.cutoff : undefined,
      relativeGap: 0,
    });
    return { bound: steps.minutesOf(bound), packing: values && steps.built.packingOf(values) };
  });
}

import type { GoalKind } from '../plan/goal.ts';
import type { Problem } from '../plan/problem.ts';
import type { Certainty, Decision } from '../plan/result.ts';
import type { Sequence } from '../schedule/sequence.ts';
import type { Random } from '../search/random.ts';

/** An answer as a method finds it. Times are never given: the timing engine derives them from `sequence`. */
export interface Offer {
  sequence?: Sequence;
  /** What a sequence cannot say: a policy, a commitment, or a schedule of fixed starts. */
  decision?: Decision;
  /** The goal's value. Leave it out where the goal has a valuer, as nominal, worst-case and chance goals do. */
  value?: number;
  /** Of `value`; `exact` by default. */
  certainty?: Certainty;
}

export interface Answer extends Offer {
  value: number;
  certainty: Certainty;
  /** `value` plus what a replan pays for disturbance, then the tie-breakers. Lower is better, in this order. */
  rank: number[];
  method: string;
}

/** A method's share of the time. Methods never read the clock, so that an iteration limit makes a run repeat. */
export interface Budget {
  /** True once this share is spent or the run is over. Each call is one iteration; call it every 0.1 to 5 ms. */
  expired(): boolean;
  /** How much of this share was spent at the last call of `expired`, from 0 to 1. */
  progress(): number;
  /** Roughly the seconds left, for sizing a beam or a model. */
  secondsLeft(): number;
  /** Set where iterations are spent rather than time, so that nothing may be stopped by the clock. */
  countsIterations?: boolean;
  /** A budget for the next `fraction` of what is left of this one. */
  share(fraction: number): Budget;
}

export interface MethodContext extends Budget {
  random: Random;
  /** This thread's number, from 0, for telling the threads' strategies apart. */
  thread: number;
  threads: number;
  /** The best answer on any thread. */
  best(): Answer | undefined;
  /** The best answer's value, or Infinity. */
  bestValue(): number;
  /** The best proved bound on any thread. */
  bound(): number;
  /** Times the answer, and shares it if it is valid and the best so far, which the result tells. Costs O(steps). */
  offer(offer: Offer): boolean;
  /** States a proved lower bound on the goal's value. The run is optimal once the best answer meets it. */
  raiseBound(bound: number): void;
  /** States that no answer ranks before the best one, tie-breakers included, and ends the run. */
  proveBest(): void;
  /** States that the plan has no answer, in sentences that name what clashes, and ends the run. */
  proveInfeasible(reasons: string[]): void;
  /** Tells which rules the closest attempt still breaks, for the result of a run that finds no answer. */
  reportObstacles(obstacles: string[]): void;
}

/**
 * When and where a method runs. Methods of one stage run in the order of the method list.
 * - `construct`: first, once. It must be quick.
 * - `bound`: once, while another thread improves.
 * - `prove`: once, after the bounds, while another thread improves. It may offer answers too.
 * - `improve`: on every thread. The general search comes last and takes what time is left.
 */
export type Stage = 'construct' | 'bound' | 'prove' | 'improve';

export interface Method {
  /** Named for the problem, in lower case with hyphens; `--method` takes it. */
  name: string;
  stage: Stage;
  goals: readonly GoalKind[];
  /** It models every rule, and the price of disturbance in a replan. */
  isGeneral?: boolean;
  /** Whether its answers and bounds hold for this problem. */
  fits(problem: Problem): boolean;
  /** The fraction of the remaining time that it may use. It may return sooner. */
  share?(problem: Problem): number;
  run(problem: Problem, context: MethodContext): void | Promise<void>;
}

import type { Budget } from '../methods/method.ts';
import type { Random } from './random.ts';

/** Geometric cooling: `hot` at progress 0 and `cold` at progress 1. */
export function temperatureAt(hot: number, cold: number, progress: number): number {
  return hot * (cold / hot) ** progress;
}

/**
 * The most that the next move may worsen the score and still be accepted.
 * Drawing it before the move is evaluated lets the evaluation give up early.
 */
export function allowedWorsening(temperature: number, random: Random): number {
  return -temperature * Math.log(1 - random.next());
}

/** How far a cooling cycle has come. One that the budget would cut short cools faster, so as to end with it. */
export function cycleProgress(ownProgress: number, budgetProgressAtStart: number, budget: Budget): number {
  return Math.max(ownProgress, (budget.progress() - budgetProgressAtStart) / (1 - budgetProgressAtStart));
}

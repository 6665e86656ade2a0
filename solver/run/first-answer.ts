import { dispatch, earlierSchedule } from '../methods/general/dispatch.ts';
import type { Answer } from '../methods/method.ts';
import type { Problem } from '../plan/problem.ts';
import { iterationMeter } from './budget.ts';
import { Portfolio } from './portfolio.ts';

/** Beyond this, a construction would keep the calling thread from Stop for too long. */
const MOST_OPERATIONS = 2000;

/** A schedule built in the calling thread, which takes less time than starting the solver's own threads. */
export async function firstAnswer(problem: Problem, seed: number): Promise<Answer | undefined> {
  if (problem.goal.kind !== 'nominal' || problem.open.length > MOST_OPERATIONS) return undefined;
  const alone = { thread: 0, threads: 1, send: () => {}, receive: () => undefined };
  const portfolio = new Portfolio(problem, { ...alone, seed, meter: iterationMeter(), end: Infinity });
  await portfolio.runAll([earlierSchedule, dispatch]);
  return portfolio.standing.best;
}

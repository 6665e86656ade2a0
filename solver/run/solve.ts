import { availableParallelism } from 'node:os';
import { findRefusals } from '../goals/index.ts';
import { compile } from '../plan/compile.ts';
import { InputError } from '../plan/issue.ts';
import type { Result } from '../plan/result.ts';
import type { Plan } from '../plan/schema.ts';
import { parsePlan } from '../plan/validation/validate.ts';
import { baselineOf } from '../schedule/baseline.ts';
import { wallTime } from './budget.ts';
import { methodsNamed } from './choose-methods.ts';
import { firstAnswer } from './first-answer.ts';
import type { SolveOptions } from './options.ts';
import { Scoreboard } from './scoreboard.ts';
import { startThreads } from './threads.ts';

const DEFAULT_SECONDS = 10;
/** How long past the limit the threads may take to hand in their last answer, or a first one. */
const GRACE_MS = 200;
const FIRST_ANSWER_GRACE_MS = 1000;
const PROGRESS_INTERVAL_MS = 200;
const TICK_MS = 20;

function requireOptions({ seconds, seed, threads, iterations, stability, from }: SolveOptions): void {
  const require = (name: string, value: number | undefined, least: number, isWhole: boolean): void => {
    if (value === undefined || (value >= least && (isWhole ? Number.isSafeInteger : Number.isFinite)(value))) return;
    throw new InputError(`${name} cannot be ${value}. Give a ${isWhole ? 'whole ' : ''}number, ${least} or more.`);
  };
  require('The time limit', seconds, 0, false);
  require('The seed', seed, 0, true);
  require('The number of threads', threads, 1, true);
  require('The number of iterations', iterations, 1, true);
  require('Stability', stability, 0, false);
  if (stability && !from) throw new InputError('Stability needs an earlier schedule. Give one to start from.');
}

/**
 * Solves a plan on worker threads until a proof, the time limit or the signal, and returns the best checked answer.
 * Throws an InputError for a bad plan or a refused mixture.
 */
export async function solve(plan: Plan, options: SolveOptions = {}): Promise<Result> {
  const began = wallTime();
  requireOptions(options);
  const { seconds = DEFAULT_SECONDS, seed = 1, iterations, method, from, stability, signal, onProgress } = options;
  const problem = compile(parsePlan(plan));
  const refusals = findRefusals(problem);
  if (refusals.length > 0) throw new InputError(refusals);
  if (from) problem.baseline = baselineOf(problem, from, stability);
  if (method !== undefined) methodsNamed(problem, method);

  const scoreboard = new Scoreboard(problem);
  const result = (): Result => {
    const { status, objective, certainty, bound, method: finder, ...rest } = scoreboard.report();
    const elapsed = Math.round(wallTime() - began) / 1000;
    return { status, objective, certainty, bound, method: finder, seconds: elapsed, seed, ...rest };
  };
  const deadline = iterations === undefined ? began + 1000 * seconds : Infinity;
  const threadCount = Math.min(options.threads ?? availableParallelism(), 64);
  const { promise: finished, resolve: finish, reject } = Promise.withResolvers<unknown>();
  let hasNews = false;
  let nextProgress = 0;
  const known = onProgress && method === undefined ? await firstAnswer(problem, seed) : undefined;
  if (known) {
    scoreboard.learn({ kind: 'answer', answer: known });
    const first = result();
    if (first.objective !== undefined) onProgress?.(first);
    nextProgress = wallTime() + PROGRESS_INTERVAL_MS;
  }
  const run = { known, plan, threads: threadCount, seed, deadline, iterations, method, from, stability };
  const threads = startThreads(run, (finding) => {
    if (!scoreboard.learn(finding)) return false;
    if (scoreboard.standing.isSettled) finish(undefined);
    return (hasNews = true);
  });
  const tick = (): void => {
    const { best } = scoreboard.standing;
    const now = wallTime();
    if (signal?.aborted || now > deadline + (best ? GRACE_MS : FIRST_ANSWER_GRACE_MS)) return finish(undefined);
    if (!onProgress || !best || !hasNews || now < nextProgress) return;
    hasNews = false;
    const progress = result();
    if (progress.objective !== undefined) onProgress(progress);
    // Checking a large schedule takes time from the search, so it gets a tenth at most.
    nextProgress = now + Math.max(PROGRESS_INTERVAL_MS, 10 * (wallTime() - now));
  };
  const timer = setInterval(() => {
    try {
      tick();
    } catch (error) {
      reject(error);
    }
  }, TICK_MS);
  try {
    await Promise.race([finished, threads.ended]);
  } finally {
    clearInterval(timer);
    threads.stop();
  }
  scoreboard.settle();
  return result();
}

import type { Problem } from '../../plan/problem.ts';
import type { DueQueue } from '../../risk/worst-lane-tardiness.ts';
import { queueOf } from '../overrun-completion/shape.ts';

const MOST_JOBS = 2000;
const MOST_HULLS = 100_000;

export function dueQueueOf(problem: Problem): DueQueue | undefined {
  const count = problem.jobs.length;
  const queue = problem.goal.measure === 'tardiness' && count <= MOST_JOBS ? queueOf(problem) : undefined;
  if (!queue || queue.budget * (count - queue.budget) > MOST_HULLS) return undefined;
  return { ...queue, due: Float64Array.from(problem.jobs, (job) => job.due - problem.now) };
}

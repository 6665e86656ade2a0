import type { Operation, Problem } from './problem.ts';

/** For messages: the job's id, with the operation's where the job has several. */
export function nameOf(operation: Operation): string {
  const { job } = operation;
  return job.operations.length > 1 ? `${job.id} (operation ${operation.id})` : job.id;
}

/** The operation that a schedule's entry speaks of. */
export function findOperation(problem: Problem, entry: { job: string; operation?: string }): Operation | undefined {
  const id = entry.operation ?? '1';
  const operations = problem.jobById.get(entry.job)?.operations;
  const numbered = operations?.[Number(id) - 1];
  return numbered?.id === id ? numbered : operations?.find((operation) => operation.id === id);
}

import type { Operation, Problem } from '../problem.ts';
import type { Plan, PlanJob, PlanOperation } from '../schema.ts';

/** Fields to set on an operation; `undefined` removes one. */
export type OperationChange = Partial<Pick<PlanOperation, 'pin' | 'actual'>>;

function changed<Fields extends PlanOperation | PlanJob>(source: Fields, change: OperationChange | undefined): Fields {
  if (!change) return source;
  return Object.fromEntries(
    Object.entries({ ...source, ...change }).filter(([, value]) => value !== undefined),
  ) as Fields;
}

/** The plan with some operations changed. All else is shared with the problem's plan. */
export function reviseOperations(
  problem: Problem,
  changeOf: (operation: Operation) => OperationChange | undefined,
): Plan {
  const jobs = problem.jobs.map(({ source, operations }) => {
    const changes = operations.map(changeOf);
    if (!changes.some(Boolean)) return source;
    if (!source.operations) return changed(source, changes[0]);
    return {
      ...source,
      operations: source.operations.map((operation, position) => changed(operation, changes[position])),
    };
  });
  return { ...problem.plan, jobs };
}

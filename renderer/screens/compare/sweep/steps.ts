import { listedMachines, operationsOf } from '../../../../solver/plan/defaults.ts';
import type { Plan, PlanOperation } from '../../../../solver/plan/schema.ts';
import { withAnotherMachine, withAnotherServer } from '../../../../solver/plan/editing/what-if.ts';

export type Resource = 'servers' | 'machines' | 'workers';

export function countOf(plan: Plan, resource: Resource): number {
  return resource === 'workers' ? (plan.workers?.count ?? 0) : (plan[resource]?.length ?? 0);
}

/**
 * The plan with `count` of a resource. More are copies of `model`; for fewer, the last ones that can be spared go.
 * Undefined if not enough machines can be spared.
 */
export function resized(plan: Plan, resource: Resource, count: number, model: string): Plan | undefined {
  if (resource === 'workers') return { ...plan, workers: { ...plan.workers, count } };
  let changed: Plan | undefined = plan;
  while (countOf(changed, resource) < count) {
    changed = resource === 'servers' ? withAnotherServer(changed, model) : withAnotherMachine(changed, model);
  }
  if (resource === 'servers') return { ...changed, servers: changed.servers?.slice(0, count) };
  while (changed && countOf(changed, resource) > count) changed = withOneMachineFewer(changed);
  return changed;
}

function withOneMachineFewer(plan: Plan): Plan | undefined {
  const changed = structuredClone(plan);
  const operations = (changed.jobs ?? []).flatMap(operationsOf);
  const needs = (operation: PlanOperation, id: string): boolean =>
    operation.actual?.machine === id ||
    operation.pin?.machine === id ||
    listedMachines(operation)?.every((machine) => machine === id) === true;
  const spare = changed.machines?.findLast(({ id }) => !operations.some((operation) => needs(operation, id)));
  if (!spare) return undefined;

  changed.machines = changed.machines?.filter((machine) => machine !== spare);
  for (const holder of [...operations, ...(changed.servers ?? [])]) {
    if (holder.machines) holder.machines = holder.machines.filter((id) => id !== spare.id);
  }
  for (const byMachine of [
    ...operations.flatMap(({ duration, overrun }) => [duration, overrun]),
    changed.goal?.budget?.perMachine,
  ]) {
    if (typeof byMachine === 'object') delete byMachine[spare.id];
  }
  return changed;
}

/** The share of the gain that the counts beyond the knee may hold between them. */
const NEGLIGIBLE_SHARE = 0.1;

/**
 * The least count beyond which more gains next to nothing. The gain counts from the present number where the sweep
 * has it, since beside one hopeless step every other gain would look small.
 */
export function kneeOf(points: { count: number; value: number }[], present?: number): number | undefined {
  const values = points.map(({ value }) => value);
  const least = Math.min(...values);
  const gain = (points.find(({ count }) => count === present)?.value ?? Math.max(...values)) - least;
  return points.find(({ value }) => value - least <= NEGLIGIBLE_SHARE * gain)?.count;
}

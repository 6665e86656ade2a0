import { listedMachines, operationsOf } from './defaults.ts';
import type { Plan, PlanJob, PlanOperation } from './schema.ts';

// What-if plans with one machine or server more or fewer. None of these functions changes its argument.

/** "Setter 3" after "Setter 2", "EX07" after "EX06", "Anna 2" after "Anna". */
export function nextId(model: string, taken: readonly { id: string }[]): string {
  const [, stem, digits] = /^(.*?)(\d{1,9})$/s.exec(model) ?? [model, `${model} `, '1'];
  for (let number = Number(digits) + 1; ; number++) {
    const id = stem + String(number).padStart(digits.length, '0');
    if (!taken.some((item) => item.id === id)) return id;
  }
}

/** One more server with the shifts and qualifications of `model`, but not its absences. */
export function withServerLike(plan: Plan, model: string): Plan {
  const servers = plan.servers ?? [];
  const { closed, ...like } = servers.find(({ id }) => id === model) ?? {};
  return { ...plan, servers: [...servers, { ...like, id: nextId(model, servers) }] };
}

/** One more machine that can run whatever `model` can, as fast, and is served by the same servers. */
export function withMachineLike(plan: Plan, model: string): Plan {
  const machines = plan.machines ?? [];
  const id = nextId(model, machines);
  const { closed, ...like } = machines.find((machine) => machine.id === model) ?? {};
  const widened = renameMachines(plan, (machine) => (machine === model ? [model, id] : [machine]));
  return { ...widened, machines: [...machines, { ...like, id }] };
}

/** Undefined if work has started or is pinned on the machine, or if only it can run some operation. */
export function withoutMachine(plan: Plan, id: string): Plan | undefined {
  const machines = (plan.machines ?? []).filter((machine) => machine.id !== id);
  const needsIt = (operation: PlanOperation): boolean =>
    operation.actual?.machine === id ||
    operation.pin?.machine === id ||
    (listedMachines(operation) ?? machines.map((machine) => machine.id)).every((machine) => machine === id);
  if (plan.jobs?.some((job) => operationsOf(job).some(needsIt))) return undefined;
  return { ...renameMachines(plan, (machine) => (machine === id ? [] : [machine])), machines };
}

/** Replaces each machine, wherever it is listed or is a key, by those that `rename` gives. */
function renameMachines(plan: Plan, rename: (id: string) => string[]): Plan {
  const rekey = <Value>(record: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(record).flatMap(([id, value]) => rename(id).map((name) => [name, value])));

  const inList = <Item extends { machines?: string[] }>(item: Item): Item =>
    item.machines ? { ...item, machines: item.machines.flatMap(rename) } : item;

  const inOperation = <Operation extends PlanOperation>(operation: Operation): Operation => ({
    ...inList(operation),
    ...(typeof operation.duration === 'object' && { duration: rekey(operation.duration) }),
    ...(typeof operation.overrun === 'object' && { overrun: rekey(operation.overrun) }),
  });

  const inJob = (job: PlanJob): PlanJob => ({
    ...inOperation(job),
    ...(job.operations && { operations: job.operations.map(inOperation) }),
    ...(plan.goal?.decide === 'loading' && job.cost && { cost: rekey(job.cost as Record<string, object>) }),
  });

  const { jobs, servers, goal } = plan;
  return {
    ...plan,
    ...(jobs && { jobs: jobs.map(inJob) }),
    ...(servers && { servers: servers.map(inList) }),
    ...(goal?.budget?.perMachine && {
      goal: { ...goal, budget: { ...goal.budget, perMachine: rekey(goal.budget.perMachine) } },
    }),
  };
}

import type { PlanCost, PlanJob } from '../../../solver/plan/schema.ts';
import { withField } from '../../grid/index.ts';

export type CostPart = keyof PlanCost;

export const COST_PARTS: { part: CostPart; label: string; hint: string }[] = [
  { part: 'commit', label: 'Commit cost', hint: 'paid on committing to the job' },
  { part: 'run', label: 'Run cost', hint: 'paid if it is run' },
  { part: 'rise', label: 'Cost may rise by', hint: 'how much more the run may cost' },
];

/** None for a job that has one cost, or no cost. */
export function costsByMachine({ cost = {} }: PlanJob): Map<string, PlanCost> | undefined {
  const entries = Object.entries(cost);
  return entries.some(([, value]) => typeof value === 'object') ? new Map(entries) : undefined;
}

export function costPart(job: PlanJob, part: CostPart): number | Record<string, number> | undefined {
  const byMachine = costsByMachine(job);
  if (!byMachine) return (job.cost as PlanCost | undefined)?.[part];
  const given = [...byMachine].flatMap(([machine, cost]) =>
    cost[part] === undefined ? [] : [[machine, cost[part]] as const],
  );
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** One amount goes to every machine that has a cost. */
export function withCostPart(
  job: PlanJob,
  part: CostPart,
  value: number | Record<string, number> | undefined,
): PlanJob {
  const byMachine = costsByMachine(job);
  const single = byMachine ? {} : ((job.cost ?? {}) as PlanCost);
  if (!byMachine && typeof value !== 'object') return withField(job, 'cost', filled(withField(single, part, value)));
  const amounts = new Map(
    typeof value === 'object' ? Object.entries(value) : [...byMachine!.keys()].map((machine) => [machine, value]),
  );
  const machines = new Set([...(byMachine?.keys() ?? []), ...amounts.keys()]);
  return withMachineCosts(
    job,
    [...machines].map((machine) => [machine, withField(byMachine?.get(machine) ?? single, part, amounts.get(machine))]),
  );
}

/** A machine with no amounts is left out, which forbids it. */
export function withMachineCosts(job: PlanJob, costs: [string, PlanCost][]): PlanJob {
  return withField(job, 'cost', filled(Object.fromEntries(costs.filter(([, cost]) => filled(cost)))));
}

function filled<Fields extends object>(fields: Fields): Fields | undefined {
  return Object.keys(fields).length > 0 ? fields : undefined;
}

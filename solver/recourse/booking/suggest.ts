import { familyOf, operationsOf } from '../../plan/defaults.ts';
import type { Plan, PlanCost, PlanJob, PlanMachine } from '../../plan/schema.ts';
import { mainOperations, minutesOn, timeOn } from '../job-times.ts';

/** For a machine without a rate. It makes a cost read as minutes. */
export const DEFAULT_HOURLY_RATE = 60;

const toCents = (money: number): number => Math.round(money * 100) / 100;

/** The job's setup, run and overrun minutes on a machine, priced; undefined if it cannot run there. */
function costFromTimes(plan: Plan, job: PlanJob, machine: PlanMachine): Required<PlanCost> | undefined {
  const table = plan.changeovers?.find(({ id }) => id === machine.changeovers);
  const minutes = { commit: 0, run: 0, rise: 0 };
  for (const step of mainOperations(plan, job)) {
    const run = timeOn(step, machine);
    if (run === undefined) return undefined;
    const family = table?.families.indexOf(familyOf(job, step)) ?? -1;
    // The order is not known yet, so the changeover is the mean of those into the job's family.
    const changeovers = table?.times.flatMap((row) => row[family] ?? []) ?? [];
    minutes.commit += (step.setup ?? 0) + changeovers.reduce((total, time) => total + time / changeovers.length, 0);
    minutes.run += run;
    minutes.rise += minutesOn(step.overrun, machine) ?? 0;
  }
  const priced = (time: number): number => toCents((time * (machine.hourlyRate ?? DEFAULT_HOURLY_RATE)) / 60);
  return { commit: priced(minutes.commit), run: priced(minutes.run), rise: priced(minutes.rise) };
}

/** A job's costs from its times and the machines' hourly rates: by machine, or for a quota on the cheapest one. */
export function suggestedCost(plan: Plan, job: PlanJob, decide: 'loading' | 'quota'): NonNullable<PlanJob['cost']> {
  const machines = plan.machines ?? [];
  const costs = machines.flatMap((machine) => {
    const cost = costFromTimes(plan, job, machine);
    return cost ? [[machine.id, cost] as const] : [];
  });
  if (decide === 'quota') {
    return costs.map(([, cost]) => cost).sort((one, other) => one.commit + one.run - other.commit - other.run)[0] ?? {};
  }
  const hasTimes = operationsOf(job).some((step) => machines.some((machine) => timeOn(step, machine) !== undefined));
  return Object.fromEntries(hasTimes ? costs : machines.map(({ id }) => [id, {}]));
}

/** The hours that a job takes, on average over its machines. */
export function suggestedLoad(plan: Plan, job: PlanJob): number {
  const hours = mainOperations(plan, job).map((step) => {
    const times = (plan.machines ?? []).flatMap((machine) => timeOn(step, machine) ?? []);
    return times.reduce((total, time) => total + time / times.length / 60, 0);
  });
  return toCents(hours.reduce((total, time) => total + time)) || 1;
}

/** Whether a job's `cost` is one cost, as a quota needs, rather than a cost for each machine. */
export function isSingleCost(cost: NonNullable<PlanJob['cost']>): cost is PlanCost {
  return Object.values(cost).every((part) => typeof part !== 'object');
}

import { familyOf, operationsOf } from '../plan/defaults.ts';
import type { Decision } from '../plan/result.ts';
import type { Plan, PlanJob, PlanOperation, PlanTable } from '../plan/schema.ts';
import { mainOperations, timeOn } from './job-times.ts';

// Each function turns a plan that asks for a commitment into one that asks for a schedule under it.

function askingForSchedule(plan: Plan): Plan {
  const { minimize, then, deadline } = plan.goal ?? {};
  return {
    ...plan,
    goal: { minimize: minimize ?? 'makespan', ...(then && { then }), ...(deadline !== undefined && { deadline }) },
  };
}

/** Keeps the booked jobs, and those that have started. A loading also pins each job to its machine. */
export function applyBooking(plan: Plan, { loading, chosen }: Decision): Plan {
  const machineOf = new Map(Object.entries(loading ?? {}));
  const booked = new Set(chosen ?? machineOf.keys());
  const kept = (plan.jobs ?? []).filter((job) => booked.has(job.id) || operationsOf(job).some(({ actual }) => actual));
  const keptIds = new Set(kept.map(({ id }) => id));
  const jobs = kept.map((job) => ({
    ...(machineOf.has(job.id) ? pinned(plan, job, machineOf.get(job.id)!) : job),
    ...(job.after && { after: job.after.filter((id) => keptIds.has(id)) }),
  }));
  return { ...askingForSchedule(plan), jobs };
}

function pinned(plan: Plan, job: PlanJob, machine: string): PlanJob {
  const main = mainOperations(plan, job);
  const pin = <Step extends PlanOperation>(step: Step): Step =>
    main.includes(step) && !step.actual ? { ...step, pin: { ...step.pin, machine } } : step;
  return job.operations ? { ...job, operations: job.operations.map(pin) } : pin(job);
}

/**
 * Gives a machine a copy of the wheel's table in which a family may be followed only by itself or by the wheel's next
 * family that has work for the machine.
 */
export function applyWheel(plan: Plan, wheel: string[], machineId: string): Plan {
  const tables = plan.changeovers ?? [];
  const table = tables.find(({ id }) => id === plan.goal?.table)!;
  const machine = plan.machines!.find(({ id }) => id === machineId)!;
  const withWork = new Set(
    (plan.jobs ?? []).flatMap((job) =>
      operationsOf(job)
        .filter(
          (step) =>
            !step.actual && (step.pin?.machine ?? machineId) === machineId && timeOn(step, machine) !== undefined,
        )
        .map((step) => familyOf(job, step)),
    ),
  );
  const nextOf = (family: string): string | undefined => {
    const place = wheel.indexOf(family);
    return [...wheel.slice(place + 1), ...wheel.slice(0, place)].find(
      (other) => withWork.size === 0 || withWork.has(other),
    );
  };
  let id = `${table.id}, wheel for ${machineId}`;
  while (tables.some((other) => other.id === id)) id += ' (new)';
  const { families } = table;
  const restricted: PlanTable = {
    ...table,
    id,
    times: table.times.map((row, before) => {
      const next = nextOf(families[before]);
      return row.map((time, after) => (before === after || families[after] === next ? time : null));
    }),
  };
  return {
    ...askingForSchedule(plan),
    changeovers: [...tables, restricted],
    machines: plan.machines!.map((other) => (other === machine ? { ...other, changeovers: id } : other)),
  };
}

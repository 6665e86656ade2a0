import fc from 'fast-check';
import { compile } from '../../plan/compile.ts';
import type { Plan } from '../../plan/schema.ts';
import { parsePlan } from '../../plan/validation/validate.ts';
import { Random } from '../../search/random.ts';
import { randomPlan, type Rule } from '../../testing/random-plan.ts';
import { checkSchedule } from '../checker/index.ts';
import { scheduleOf } from '../entries.ts';
import { readPlacements } from '../reports/placements.ts';
import { sequenceOfLanes, sequenceOfOperations } from '../sequence.ts';
import { Timeline } from '../timeline.ts';

/** A plan timed with each machine's jobs in the order given. Servers go to the job that the plan lists first. */
export function scheduled(fields: Omit<Plan, 'format'>, jobsByMachine: string[][]) {
  const problem = compile(parsePlan({ format: 'shiftwright/1', ...fields }));
  const lanes = jobsByMachine.map((jobs, machine) =>
    jobs.flatMap((id) =>
      problem.jobById
        .get(id)!
        .operations.filter(({ machines }) => machines.includes(problem.machines[machine]))
        .map(({ index }) => index),
    ),
  );
  const sequence = sequenceOfLanes(problem, lanes, (step) => problem.operationOfStep[step].index)!;
  const schedule = scheduleOf(new Timeline(problem).time(sequence));
  return { problem, schedule, placements: readPlacements(problem, schedule) };
}

/** A random plan with its jobs on random machines, or undefined if that breaks a rule. */
function randomlyScheduled(seed: number, rules?: Rule[]) {
  const problem = compile(randomPlan(seed, { operations: 8, machines: 3, rules }));
  const random = new Random(seed);
  const machineOf: number[] = [];
  for (const { index, machines, job, position } of problem.operations) {
    if (machines.length === 0) return undefined;
    machineOf.push(job.sameMachine && position > 0 ? machineOf[index - 1] : random.pick(machines).index);
  }
  const sequence = sequenceOfOperations(
    problem,
    problem.open.map(({ index }) => index),
    machineOf,
  );
  const schedule = scheduleOf(new Timeline(problem).time(sequence));
  const { violations, measures } = checkSchedule(problem, schedule);
  return violations.length > 0
    ? undefined
    : { problem, schedule, measures, placements: readPlacements(problem, schedule) };
}

type Scheduled = NonNullable<ReturnType<typeof randomlyScheduled>>;

/** By default under every mix of rules. */
export function forRandomSchedules(test: (sample: Scheduled) => void, numRuns = 200, rules?: Rule[]) {
  const property = fc.property(fc.noBias(fc.nat()), (seed) => {
    const sample = randomlyScheduled(seed, rules);
    fc.pre(sample !== undefined);
    test(sample);
  });
  fc.assert(property, { numRuns, endOnFailure: true });
}

export const DAY_SHIFT = {
  start: '2027-01-18T06:00',
  calendars: [{ id: 'days', shifts: [{ name: 'Day', from: '06:00', to: '14:00' }] }],
};

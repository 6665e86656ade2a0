import { featuresOf, usesOnly, type Feature } from '../../../plan/features.ts';
import { NONE, type Machine, type Operation, type Problem } from '../../../plan/problem.ts';
import { sequenceOfOperations, type Sequence } from '../../../schedule/sequence.ts';
import type { Likeness } from './specialist.ts';
import { commonCalendar } from './time-axis.ts';

// What the specialists share in reading a plan and in handing a solution back.

/** Rules that change only which machine may run an operation, how long it takes there, or when the machine is free. */
export const MACHINE_RULES: Feature[] = ['now', 'actuals', 'eligibility', 'speeds', 'machineDurations'];
export const SETUP_RULES: Feature[] = ['changeovers', 'differentTables', 'startFamilies', 'ownSetups'];
export const SERVER_RULES: Feature[] = ['servers', 'qualifications', 'transfers'];

/** `exact` if the plan has only rules that the model has, `relaxed` if the others can be left out. */
export function likenessOf(problem: Problem, modelled: Feature[], dropped: Feature[]): Likeness | undefined {
  const idle = serversAreIdle(problem) ? [...SERVER_RULES] : [];
  if (problem.goal.measure === 'makespan' && pausesAreCommon(problem)) idle.push('calendars');
  if (usesOnly(problem, [...modelled, ...idle])) return 'exact';
  return usesOnly(problem, [...modelled, ...idle, ...dropped]) ? 'relaxed' : undefined;
}

/** Whether all work stops and resumes together, so that a `TimeAxis` takes the calendars out of the problem. */
export function pausesAreCommon(problem: Problem): boolean {
  const calendar = commonCalendar(problem);
  const serversKeepUp = problem.servers.every(({ working }) => working.isAlways || working === calendar);
  return calendar !== undefined && serversKeepUp && problem.open.every((operation) => operation.pausable);
}

/** Whether no step can ever wait for a server, calendars aside. */
function serversAreIdle(problem: Problem): boolean {
  const features = featuresOf(problem);
  if (!features.has('servers')) return true;
  const { servers, machines } = problem;
  return servers.length >= machines.length && !features.has('qualifications') && !features.has('transfers');
}

/** The one machine that all open work needs, if there is one. */
export function onlyMachine({ open }: Problem): Machine | undefined {
  const [machine] = open[0].machines;
  return open.every(({ machines }) => machines.length === 1 && machines[0] === machine) ? machine : undefined;
}

/** The instant from which the release and the work that has started let an operation begin. */
export function readyAt({ job, predecessors }: Operation): number {
  return predecessors.reduce((ready, { actual }) => Math.max(ready, actual?.end ?? ready), job.release);
}

/** Every time in the machines' tables. */
export function* changeoverTimes({ machines }: Problem): Iterable<number> {
  for (const table of new Set(machines.map((machine) => machine.table))) {
    for (const after of table?.families ?? []) {
      for (const before of [NONE, ...table!.families]) yield table!.time(before, after);
    }
  }
}

export interface Placement {
  operation: Operation;
  machine: Machine;
  crew?: number;
}

/** The sequence of operations in this order, except that one moves up wherever another would wait for it. */
export function sequenceOfPlacements(problem: Problem, placements: Placement[]): Sequence {
  const machineOf = new Int32Array(problem.operations.length).fill(NONE);
  const crewOf = new Int32Array(problem.operations.length);
  const order = new Set<number>();
  for (const { operation, machine, crew = 0 } of placements) {
    machineOf[operation.index] = machine.index;
    crewOf[operation.index] = crew;
    for (const pending = [operation]; pending.length > 0;) {
      const awaited = pending.at(-1)!.predecessors.filter(({ index, actual }) => !actual && !order.has(index));
      if (awaited.length > 0) pending.push(...awaited);
      else order.add(pending.pop()!.index);
    }
  }
  return sequenceOfOperations(problem, [...order], machineOf, crewOf);
}

/** The places in `problem.open` of the operations, in the order in which a sequence runs them. */
export function runOrderOf({ open, operations }: Problem, { order }: Sequence): Int32Array {
  const placeOf = new Int32Array(operations.length);
  open.forEach((operation, place) => (placeOf[operation.index] = place));
  return order.filter((step) => step < operations.length).map((step) => placeOf[step]);
}

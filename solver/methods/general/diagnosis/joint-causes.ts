import { listNames } from '../../../plan/issue.ts';
import { loadTime, shortestRunTime } from '../../../plan/lengths.ts';
import { nameOf } from '../../../plan/names.ts';
import type { Machine, Operation, Problem } from '../../../plan/problem.ts';
import { checkSchedule } from '../../../schedule/checker/index.ts';
import { describeMinutes } from '../../../schedule/checker/inspection.ts';
import { scheduleOf } from '../../../schedule/entries.ts';
import { Timeline } from '../../../schedule/timeline.ts';
import { CHECK_TOLERANCE } from '../../../time/tolerance.ts';
import type { LeastSetups } from '../bounds/least-setups.ts';

function ids(items: { id: string }[]): string {
  return listNames(items.map((item) => item.id));
}

function leastOver(operation: Operation, value: (machine: Machine) => number): number {
  return operation.machines.reduce((least, machine) => Math.min(least, value(machine)), Infinity);
}

function pinnedInOrder({ open }: Problem): Operation[] {
  return open.filter((operation) => operation.pinnedStart > -Infinity).sort((a, b) => a.pinnedStart - b.pinnedStart);
}

/** More pinned operations at one moment than there are machines for them, their setups and loads included. */
export function crowdedPins(problem: Problem, setups: LeastSetups): string[] {
  const pinned = pinnedInOrder(problem);
  const holds = pinned.map((operation) => ({
    operation,
    from:
      operation.pinnedStart -
      loadTime(operation) -
      leastOver(operation, (machine) => setups.anywhere(operation, machine)),
    to: leastOver(operation, (machine) =>
      machine.working.endOf(operation.pinnedStart, shortestRunTime(operation, machine)),
    ),
  }));
  holds.sort((a, b) => a.from - b.from);
  return [...new Set(pinned.map((operation) => operation.machines))].flatMap((machines) => {
    let active: typeof holds = [];
    for (const hold of holds.filter(({ operation }) => operation.machines.every((one) => machines.includes(one)))) {
      active = [...active, hold].filter(({ to }) => to > hold.from + CHECK_TOLERANCE);
      if (active.length <= machines.length) continue;
      const names = listNames(active.map(({ operation }) => nameOf(operation)));
      return `${names} are pinned so that they need ${ids(machines)} at once, at ${problem.clock.describe(hold.from)}. Move or free a pin.`;
    }
    return [];
  });
}

/** The setups and loads of the first pinned operations need more of their servers' time than there is before the pins. */
export function overworkedServers(problem: Problem, setups: LeastSetups): string[] {
  const served: Operation[] = [];
  let work = 0;
  for (const operation of pinnedInOrder(problem)) {
    const serving = leastOver(operation, (machine) =>
      machine.needsServer ? setups.anywhere(operation, machine) + loadTime(operation) : 0,
    );
    if (serving === 0) continue;
    served.push(operation);
    work += serving;
    const hours = problem.servers.reduce(
      (sum, { working }) => sum + working.worked(problem.now, operation.pinnedStart),
      0,
    );
    if (work <= hours + CHECK_TOLERANCE) continue;
    return [
      `${listNames(served.map(nameOf))} need ${describeMinutes(work)} of setting up before their pinned starts, but ` +
        `${ids(problem.servers)} can give ${describeMinutes(hours)}. Move or free a pin, or add a server.`,
    ];
  }
  return [];
}

/** More operations that may follow no other than there are machines for them to open. */
export function tooManyOpeners(problem: Problem, setups: LeastSetups): string[] {
  if (!problem.machines.some((machine) => machine.table?.hasForbidden)) return [];
  const openers = problem.open.filter(
    (one) => leastOver(one, (machine) => setups.afterAnother(one, machine)) === Infinity,
  );
  const machines = [...new Set(openers.flatMap((operation) => operation.machines))];
  if (openers.length <= machines.length) return [];
  return [
    `${listNames(openers.map(nameOf))} may follow no other job, and cannot all come first on ${ids(machines)}. Allow a forbidden changeover.`,
  ];
}

/** What has already run breaks a rule that no later choice can mend. */
export function brokenHistory(problem: Problem): string[] {
  if (problem.open.length === problem.operations.length) return [];
  const endless = problem.operations.filter(({ actual }) => actual?.end === Infinity);
  if (endless.length > 0)
    return endless.map(
      (one) => `${nameOf(one)} is running, but ${one.machines[0].id} never works again. Give it a shift.`,
    );
  const { violations } = checkSchedule(problem, scheduleOf(new Timeline(problem)));
  const isBeyondMending = ({ rule, jobs }: (typeof violations)[number]): boolean =>
    rule === 'sameOrder' ||
    rule === 'workers' ||
    (rule === 'sameMachine' && (jobs.length > 1 || isSplit(problem, jobs[0])));
  return violations
    .filter(isBeyondMending)
    .map(({ message }) => `${message} That has already happened, so lift the rule or correct the records.`);
}

function isSplit(problem: Problem, jobId: string): boolean {
  const machines = problem.jobById.get(jobId)?.operations.flatMap(({ actual }) => actual?.machine ?? []);
  return new Set(machines).size > 1;
}

import { NO_FAMILY } from '../../plan/changeover-table.ts';
import { nameOf } from '../../plan/names.ts';
import { CHECK_TOLERANCE } from '../../time/tolerance.ts';
import { describeMinutes, describeTask, type Inspection, type Task } from './inspection.ts';

function isBefore(time: number, limit: number): boolean {
  return time < limit - CHECK_TOLERANCE;
}

function differs(time: number, other: number): boolean {
  return !(Math.abs(time - other) <= CHECK_TOLERANCE);
}

export function actualsStand(inspection: Inspection): void {
  for (const lane of inspection.lanes) {
    lane.forEach(({ operation, entry }, position) => {
      const { actual } = operation;
      if (!actual) return;
      const fail = (fault: string): void => inspection.report('actual', [operation], `${nameOf(operation)} ${fault}.`);
      if (differs(entry.start, actual.start) || differs(entry.end, actual.end)) {
        fail(`must run from ${inspection.at(actual.start)} to ${inspection.at(actual.end)}, as recorded`);
      }
      if (entry.setup) fail('has started, so it needs no setup');
      const earlierStart = position > 0 ? (lane[position - 1].operation.actual?.start ?? Infinity) : -Infinity;
      if (isBefore(actual.start, earlierStart)) fail(`has started, so it comes before ${lane[position - 1].entry.job}`);
    });
  }
}

export function oneThingAtATime(inspection: Inspection): void {
  for (const { index, id, history } of inspection.problem.machines) {
    let busyWith = history.map((operation) => ({ operation, end: operation.actual?.end ?? -Infinity }));
    for (const task of inspection.tasks[index]) {
      for (const { operation, end } of busyWith) {
        if (!isBefore(task.start, end)) continue;
        const message = `${describeTask(task)} starts at ${inspection.at(task.start)}, but ${id} is busy with ${nameOf(operation)} until ${inspection.at(end)}.`;
        inspection.report('overlap', [operation, task.operation], message);
      }
      busyWith = [task];
    }
  }
}

export function waitsForItsTurn(inspection: Inspection): void {
  for (const task of inspection.tasks.flat()) {
    const { operation, start } = task;
    const starts = (): string => `${describeTask(task)} starts at ${inspection.at(start)}`;
    if (isBefore(start, inspection.problem.now)) {
      inspection.report('now', [operation], `${starts()}, before now (${inspection.at(inspection.problem.now)}).`);
    }
    if (task.kind === 'setup') continue;
    if (isBefore(start, operation.job.release) && operation.job.release > inspection.problem.now) {
      inspection.report(
        'release',
        [operation],
        `${starts()}, before its release at ${inspection.at(operation.job.release)}.`,
      );
    }
    for (const earlier of operation.predecessors) {
      const end = inspection.entries[earlier.index]?.end ?? -Infinity;
      if (!isBefore(start, end)) continue;
      const message = `${starts()}, before ${nameOf(earlier)} ends at ${inspection.at(end)}.`;
      inspection.report('precedence', [earlier, operation], message);
    }
    if (task.kind === 'run' && operation.pinnedStart > -Infinity && differs(start, operation.pinnedStart)) {
      inspection.report('pin', [operation], `${starts()}, but is pinned to ${inspection.at(operation.pinnedStart)}.`);
    }
  }
}

function workingTimeFault({ operation, machine, server, start, end, length }: Task): string | undefined {
  const working = server ? machine.sharedTime[server.index] : machine.working;
  const worked = working.worked(start, end);
  if (isBefore(end, start)) return 'ends before it starts';
  if (differs(worked, length)) return `gets ${describeMinutes(worked)} of working time, not ${describeMinutes(length)}`;
  if (!operation.pausable && isBefore(length, end - start)) return 'may not pause';
  if (length <= CHECK_TOLERANCE) return undefined;
  if (working.worked(start, start + CHECK_TOLERANCE) <= 0) return 'starts outside working time';
  return working.worked(end - CHECK_TOLERANCE, end) <= 0 ? 'ends after its work is done' : undefined;
}

export function keepsWorkingTime(inspection: Inspection): void {
  for (const task of inspection.tasks.flat()) {
    const fault = workingTimeFault(task);
    if (!fault) continue;
    const withServer = task.server ? ` with ${task.server.id}` : '';
    inspection.report('workingTime', [task.operation], `${describeTask(task)}${withServer} ${fault}.`);
  }
}

export function serversInOnePlace(inspection: Inspection): void {
  const { servers, now, families } = inspection.problem;
  const visitsOf: Task[][] = servers.map(() => []);
  for (const task of inspection.tasks.flat()) if (task.server) visitsOf[task.server.index].push(task);
  for (const { index, id, table } of servers) {
    let before: Task | undefined;
    for (const visit of visitsOf[index].sort((a, b) => a.start - b.start)) {
      const transfer = table?.time(before?.family ?? NO_FAMILY, visit.family) ?? 0;
      const involved = before ? [before.operation, visit.operation] : [visit.operation];
      const from = before ? `from ${describeTask(before)} ` : '';
      if (transfer === Infinity) {
        const message = `${id} may not go ${from}to ${describeTask(visit)} (${families[visit.family]}).`;
        inspection.report('transfer', involved, message);
      } else if (before && isBefore(visit.start, before.end)) {
        const message = `${id} is needed for ${describeTask(before)} and for ${describeTask(visit)} at once, at ${inspection.at(visit.start)}.`;
        inspection.report('server', involved, message);
      } else if (transfer > 0 && isBefore(visit.start, (before?.end ?? now) + transfer)) {
        const message = `${id} needs ${describeMinutes(transfer)} to get ${from}to ${describeTask(visit)}.`;
        inspection.report('transfer', involved, message);
      }
      before = visit;
    }
  }
}

import { runTime, setupTime } from '../../plan/lengths.ts';
import { findOperation, nameOf } from '../../plan/names.ts';
import type { Schedule, Visit } from '../../plan/result.ts';
import { describeMinutes, describeTask, type Inspection, type Placed, type Task } from './inspection.ts';

/** Every operation is there once, on a machine that may run it. */
export function readEntries(inspection: Inspection, schedule: Schedule): void {
  const { problem, entries, lanes } = inspection;
  for (const entry of schedule) {
    const operation = findOperation(problem, entry);
    if (!operation) {
      const message = `The plan has no operation ${entry.operation ?? '1'} of job ${entry.job}.`;
      inspection.violations.push({ rule: 'complete', message, jobs: [entry.job] });
      continue;
    }
    const name = nameOf(operation);
    if (entries[operation.index]) {
      inspection.report('complete', [operation], `${name} is in the schedule more than once.`);
      continue;
    }
    entries[operation.index] = entry;
    const machine = problem.machineById.get(entry.machine);
    const { pin, actual } = operation.source;
    if (machine && operation.machines.includes(machine)) {
      lanes[machine.index].push({ operation, machine, entry });
    } else if (actual) {
      inspection.report('actual', [operation], `${name} started on ${actual.machine}, not on ${entry.machine}.`);
    } else if (pin?.machine !== undefined) {
      inspection.report('pin', [operation], `${name} is pinned to ${pin.machine}, not to ${entry.machine}.`);
    } else {
      const whole = operation.job.sameMachine ? ', where all of the job would have to run' : '';
      inspection.report('eligibility', [operation], `${name} cannot run on ${entry.machine}${whole}.`);
    }
  }
  for (const operation of problem.operations) {
    if (entries[operation.index]) continue;
    inspection.report('complete', [operation], `${nameOf(operation)} is missing from the schedule.`);
  }
}

function visitTask(inspection: Inspection, base: Omit<Task, 'start' | 'end'>, visit: Visit): Task {
  const task: Task = { ...base, start: visit.start, end: visit.end };
  const { operation, machine } = task;
  if (!machine.needsServer || task.length <= 0) return task;
  task.server = machine.servers.find((server) => server.id === visit.server);
  if (!task.server) {
    const fault = visit.server === undefined ? 'has no server' : `has ${visit.server}, who may not work there`;
    inspection.report('server', [operation], `${describeTask(task)} ${fault}.`);
  }
  return task;
}

function setupTasks(inspection: Inspection, placed: Placed, before: Placed | undefined, family: number): Task[] {
  const { operation, machine, entry } = placed;
  const length = setupTime(operation, machine, family);
  const where = `${nameOf(operation)} on ${machine.id}`;
  if (length === Infinity) {
    const { families } = inspection.problem;
    const earlier = before ? `${nameOf(before.operation)} (${families[family]})` : families[family];
    const fault = earlier === undefined ? 'may not come first' : `may not follow ${earlier}`;
    const involved = before ? [before.operation, operation] : [operation];
    inspection.report(
      'forbidden',
      involved,
      `${nameOf(operation)} (${families[operation.family]}) ${fault} on ${machine.id}.`,
    );
  } else if (length > 0 && entry.setup) {
    return [visitTask(inspection, { ...placed, kind: 'setup', length, family: operation.family }, entry.setup)];
  } else if (length > 0) {
    inspection.report('setup', [operation], `${where} lacks its setup of ${describeMinutes(length)}.`);
  } else if (entry.setup) {
    inspection.report('setup', [operation], `${where} has a setup that it does not need.`);
  }
  return [];
}

function loadTasks(inspection: Inspection, placed: Placed): Task[] {
  const { operation, entry } = placed;
  const visits = entry.loads ?? [];
  if (visits.length !== operation.loads.length) {
    const message = `${nameOf(operation)} has ${visits.length} loads, not ${operation.loads.length}.`;
    inspection.report('loads', [operation], message);
    return [];
  }
  return operation.loads
    .map(({ duration, item }, index) =>
      visitTask(inspection, { ...placed, kind: 'load', length: duration, family: item }, visits[index]),
    )
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

function runTasks(inspection: Inspection, placed: Placed): Task[] {
  const { operation, machine, entry } = placed;
  const crews = operation.durationByWorkers;
  if (crews && crews[(entry.workers ?? 0) - 1] === undefined) {
    inspection.report('workers', [operation], `${nameOf(operation)} needs from 1 to ${crews.length} workers.`);
    return [];
  }
  const length = runTime(operation, machine, entry.workers);
  return [{ ...placed, kind: 'run', start: entry.start, end: entry.end, length, family: operation.family }];
}

/** Every open operation has the setup, the loads, the servers and the crew that it needs. */
export function readTasks(inspection: Inspection): void {
  for (const machine of inspection.problem.machines) {
    let family = machine.family;
    let before: Placed | undefined;
    for (const placed of inspection.lanes[machine.index]) {
      if (!placed.operation.actual) {
        inspection.tasks[machine.index].push(
          ...setupTasks(inspection, placed, before, family),
          ...loadTasks(inspection, placed),
          ...runTasks(inspection, placed),
        );
        family = placed.operation.family;
      }
      before = placed;
    }
  }
}

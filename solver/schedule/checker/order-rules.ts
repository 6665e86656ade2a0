import { listNames } from '../../plan/issue.ts';
import { nameOf } from '../../plan/names.ts';
import type { Job, Operation } from '../../plan/problem.ts';
import { CHECK_TOLERANCE } from '../../time/tolerance.ts';
import type { Inspection, Placed } from './inspection.ts';

export function keepsItsMachine(inspection: Inspection): void {
  for (const lane of inspection.lanes) {
    lane.forEach(({ operation, machine }, position) => {
      if (!operation.job.sameMachine || operation.isLast) return;
      const next = lane[position + 1]?.operation as Operation | undefined;
      if (next?.job === operation.job) return;
      const intruder = next ? `, with no other job such as ${next.job.id} in between` : '';
      const message = `${operation.job.id} must stay on ${machine.id} for all its operations${intruder}.`;
      inspection.report('sameMachine', next ? [operation, next] : [operation], message);
    });
  }
}

/** Strikes out jobs that nothing precedes or nothing follows; what stays lies on or between circles. */
function jobsOnCircles(links: [Job, Job][]): Job[] {
  let remaining = links;
  for (const [from, to] of [
    [0, 1],
    [1, 0],
  ]) {
    const incoming = new Map<Job, number>();
    for (const link of remaining) incoming.set(link[to], (incoming.get(link[to]) ?? 0) + 1);
    const outgoing = Map.groupBy(remaining, (link) => link[from]);
    const struck = new Set([...outgoing.keys()].filter((job) => !incoming.has(job)));
    for (const job of struck) {
      for (const link of outgoing.get(job) ?? []) {
        incoming.set(link[to], (incoming.get(link[to]) as number) - 1);
        if (incoming.get(link[to]) === 0) struck.add(link[to]);
      }
    }
    remaining = remaining.filter((link) => !struck.has(link[from]));
  }
  return [...new Set(remaining.flat())];
}

export function keepsOneJobOrder(inspection: Inspection): void {
  if (!inspection.problem.sameOrder) return;
  const links = inspection.lanes.flatMap((lane) =>
    lane.slice(1).map(({ operation }, previous): [Job, Job] => [lane[previous].operation.job, operation.job]),
  );
  const jobs = jobsOnCircles(links.filter(([before, after]) => before !== after));
  if (jobs.length === 0) return;
  const message = `The machines do not run ${listNames(jobs.map((job) => job.id))} in one common order.`;
  inspection.report(
    'sameOrder',
    jobs.map((job) => job.operations[0]),
    message,
  );
}

function crewOf({ entry }: Placed): number {
  return entry.workers ?? 0;
}

export function keepsWithinThePool(inspection: Inspection): void {
  const { workers } = inspection.problem;
  if (workers === 0) return;
  const crewed = inspection.lanes.flat().filter((placed) => crewOf(placed) > 0);
  let running: Placed[] = [];
  for (const placed of crewed.sort((a, b) => a.entry.start - b.entry.start)) {
    running = [...running, placed].filter(({ entry }) => entry.end > placed.entry.start + CHECK_TOLERANCE);
    const busy = running.reduce((sum, other) => sum + crewOf(other), 0);
    if (busy <= workers) continue;
    const operations = running.map((other) => other.operation);
    const message = `${listNames(operations.map(nameOf))} need ${busy} workers at ${inspection.at(placed.entry.start)}, but there are ${workers}.`;
    inspection.report('workers', operations, message);
  }
}

export function keepsCrewsFixed(inspection: Inspection): void {
  const { workers, fixedCrews } = inspection.problem;
  if (!fixedCrews) return;
  const firsts: Placed[] = [];
  for (const lane of inspection.lanes) {
    const [first, ...others] = lane.filter((placed) => crewOf(placed) > 0);
    if (first) firsts.push(first);
    const odd = others.find((placed) => crewOf(placed) !== crewOf(first));
    if (!odd) continue;
    const message = `${first.machine.id} has a fixed crew, but ${nameOf(first.operation)} has ${crewOf(first)} workers and ${nameOf(odd.operation)} has ${crewOf(odd)}.`;
    inspection.report('workers', [first.operation, odd.operation], message);
  }
  const total = firsts.reduce((sum, first) => sum + crewOf(first), 0);
  if (total <= workers) return;
  const message = `The fixed crews of ${listNames(firsts.map((first) => first.machine.id))} are ${total} workers, but there are ${workers}.`;
  inspection.report(
    'workers',
    firsts.map((first) => first.operation),
    message,
  );
}

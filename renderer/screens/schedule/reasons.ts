import { listNames } from '../../../solver/plan/issue.ts';
import { nameOf } from '../../../solver/plan/names.ts';
import type { Bottleneck } from '../../../solver/schedule/reports/bottleneck.ts';
import type {
  Explanation,
  OffTimeReason,
  Reason,
  WaitReason,
  WorkReason,
} from '../../../solver/schedule/reports/explain.ts';
import type { Activity } from '../../../solver/schedule/reports/placements.ts';
import type { DateFormats } from '../../format/dates.ts';
import { formatLength } from '../../format/numbers.ts';
import type { Callout } from '../../gantt/index.ts';

/** A length that a line break does not split. */
function lengthOf(minutes: number): string {
  return formatLength(minutes).replaceAll(' ', '\u00a0');
}

function subjectOf({ placement }: Activity): string {
  return nameOf(placement.operation);
}

function describeWork({ kind, waiter, placements, running, preparing }: WorkReason): string {
  const [{ machine, operation }] = placements;
  const time = lengthOf(running + preparing);
  const hasLoads = placements.some(({ entry }) => entry.loads);
  const share =
    preparing > 0 ? `, ${lengthOf(preparing)} of it ${hasLoads ? 'setting up and loading' : 'changing over'}` : '';
  if (kind === 'own')
    return `${placements.length > 1 ? operation.job.id : nameOf(operation)} takes ${time} on ${machine.id}${share}.`;
  if (kind === 'route')
    return `${nameOf(waiter.operation)} needs ${nameOf(operation)} first: ${time} on ${machine.id}${share}.`;
  const ahead = [...new Set(placements.map((placement) => placement.operation.job.id))];
  return `${waiter.operation.job.id} is behind ${listNames(ahead, 4)} on ${machine.id}: ${time}${share}.`;
}

function describeWait({ kind, waiter, blocker, minutes }: WaitReason): string {
  const waits = `${subjectOf(waiter)} waits ${lengthOf(minutes)} for`;
  if (!blocker) return `${waits} ${waiter.server!.id} to get there.`;
  const where = `on ${blocker.placement.machine.id} for ${subjectOf(blocker)}`;
  if (kind === 'workers') return `${waits} workers, who are ${where}.`;
  const travel = waiter.transfer > 0 ? `, and then needs ${lengthOf(waiter.transfer)} to come over` : '';
  return `${waits} ${waiter.server!.id}, who is ${where}${travel}.`;
}

function describeOffTime({ waiter, resource, closure, pauses, minutes }: OffTimeReason): string {
  const why = closure ? `${resource.id} is unavailable (${closure})` : `${resource.id} is off shift`;
  const unbroken = pauses || waiter.placement.operation.pausable ? '' : ', and the work may not be interrupted';
  return `${subjectOf(waiter)} ${pauses ? 'pauses' : 'waits'} ${lengthOf(minutes)}: ${why}${unbroken}.`;
}

export function describeReason(reason: Reason, dates: DateFormats): string {
  switch (reason.kind) {
    case 'own':
    case 'behind':
    case 'route':
      return describeWork(reason);
    case 'server':
    case 'workers':
      return describeWait(reason);
    case 'offTime':
      return describeOffTime(reason);
    case 'release':
      return `${reason.waiter.placement.operation.job.id} is not released until ${dates.moment(reason.from)}.`;
    case 'pin':
      return `${subjectOf(reason.waiter)} is pinned to start ${dates.moment(reason.from)}.`;
    case 'started':
      return `${subjectOf(reason.waiter)} started ${dates.moment(reason.from)}, as recorded.`;
    case 'free':
      return `${subjectOf(reason.waiter)} could start ${lengthOf(reason.to - reason.from)} sooner: nothing holds it.`;
  }
}

export function bottleneckName({ resource }: Bottleneck): string {
  return resource?.id ?? 'The worker pool';
}

/** A bracket on the chart for each reason, numbered as in the list. A wait for a server is marked on both rows. */
export function calloutsOf({ reasons }: Explanation): Callout[] {
  return reasons.flatMap((reason, index): Callout[] => {
    const { from, to } = reason;
    const label = String(index + 1);
    if ('placements' in reason) return [{ kind: 'machine', id: reason.placements[0].machine.id, from, to, label }];
    const callouts: Callout[] = [{ kind: 'machine', id: reason.waiter.placement.machine.id, from, to, label }];
    if (!('blocker' in reason) || !reason.blocker) return callouts;
    const { blocker, waiter } = reason;
    const row = waiter.server
      ? { kind: 'server' as const, id: waiter.server.id }
      : { kind: 'machine' as const, id: blocker.placement.machine.id };
    return [...callouts, { ...row, from: blocker.from, to, label }];
  });
}

export function jobsInvolved({ reasons }: Explanation): string[] {
  const placements = reasons.flatMap((reason) =>
    'placements' in reason ? reason.placements : 'blocker' in reason ? (reason.blocker?.placement ?? []) : [],
  );
  return placements.map(({ entry }) => entry.job);
}

import { clockOf } from '../../service/model/clock.ts';
import { compile } from '../../solver/plan/compile.ts';
import { operationId, operationsOf } from '../../solver/plan/defaults.ts';
import type { Instant, Plan, PlanOperation } from '../../solver/plan/schema.ts';
import { findIssues } from '../../solver/plan/validation/validate.ts';
import { moveNow } from '../../solver/schedule/editing/progress.ts';

export type Actual = NonNullable<PlanOperation['actual']>;

/** An operation that the other plan has progress for. Both records are on this plan's clock. */
export interface Progress {
  job: string;
  operation: string;
  own?: Actual;
  other: Actual;
}

export interface ProgressMerge {
  /** What this plan lacks, or has an earlier state of. */
  news: Progress[];
  /** Two records that cannot both be true. */
  conflicts: Progress[];
  /** Progress on operations or machines that this plan does not have. */
  strays: Progress[];
  /** The other plan's `now`. */
  now: Instant;
}

const TOLERANCE = 1e-3;

const keyOf = (job: string, operation: string): string => JSON.stringify([job, operation]);

function operationsByKey({ jobs = [] }: Plan): Map<string, { job: string; operation: string; actual?: Actual }> {
  const all = jobs.flatMap((job) =>
    operationsOf(job).map(({ actual }, position) => ({ job: job.id, operation: operationId(job, position), actual })),
  );
  return new Map(all.map((entry) => [keyOf(entry.job, entry.operation), entry]));
}

/** Sorts the progress recorded in `other` by what it means for `own`, matching by job and operation. */
export function compareProgress(own: Plan, other: Plan): ProgressMerge {
  const [clock, otherClock] = [clockOf(own), clockOf(other)];
  const isSameClock =
    (own.start === other.start && own.timeZone === other.timeZone) || !clock.hasStart || !otherClock.hasStart;
  const translate = (instant: Instant): Instant =>
    isSameClock ? instant : clock.toInstant(clock.fromEpoch(otherClock.toEpoch(otherClock.minutes(instant))));
  const isSame = (first: Instant = 0, second: Instant = 0): boolean =>
    Math.abs(clock.minutes(first) - clock.minutes(second)) < TOLERANCE;

  const merge: ProgressMerge = { news: [], conflicts: [], strays: [], now: translate(other.now ?? 0) };
  const lead = clock.minutes(merge.now) - clock.minutes(own.now ?? 0);

  function judge(mine: Actual | undefined, theirs: Actual): 'news' | 'conflicts' | undefined {
    if (!mine) return 'news';
    if (mine.machine !== theirs.machine || !isSame(mine.start, theirs.start)) return 'conflicts';
    if (theirs.end !== undefined)
      return mine.end === undefined ? 'news' : isSame(mine.end, theirs.end) ? undefined : 'conflicts';
    if (mine.end !== undefined || lead < -TOLERANCE) return undefined;
    // Both are running. What remains counts from each plan's `now`, so the later one knows better.
    return lead > TOLERANCE ? 'news' : isSame(mine.remaining, theirs.remaining) ? undefined : 'conflicts';
  }

  const operations = operationsByKey(own);
  const machines = new Set(own.machines?.map(({ id }) => id));
  for (const [key, { job, operation, actual }] of operationsByKey(other)) {
    if (!actual) continue;
    const theirs = {
      ...actual,
      start: translate(actual.start),
      ...(actual.end !== undefined && { end: translate(actual.end) }),
    };
    const twin = operations.get(key);
    const kind = twin && machines.has(theirs.machine) ? judge(twin.actual, theirs) : 'strays';
    if (kind) merge[kind].push({ job, operation, own: twin?.actual, other: theirs });
  }
  return merge;
}

/** The plan with the other's records of the `taken` operations, and the later `now` of the two. */
export function mergeProgress(plan: Plan, taken: Progress[], otherNow: Instant): Plan {
  if (taken.length === 0) return plan;
  const clock = clockOf(plan);
  const [now, theirs] = [clock.minutes(plan.now ?? 0), clock.minutes(otherNow)];
  // What remains of running work counts from `now`, so the earlier side's is restated before the two are joined.
  if (theirs > now) return withProgress(restated(plan, theirs), taken);
  const advanced = operationsByKey(restated({ ...withProgress(plan, taken), now: otherNow }, now));
  return withProgress(
    plan,
    taken.map((progress) => ({ ...progress, other: advanced.get(keyOf(progress.job, progress.operation))!.actual! })),
  );
}

function restated(plan: Plan, now: number): Plan {
  const later = { ...plan, now: clockOf(plan).toInstant(now) };
  // A plan with problems has no working time to count in.
  if (findIssues(later).length > 0) return later;
  return moveNow(compile(plan), now);
}

function withProgress(plan: Plan, taken: Progress[]): Plan {
  const actuals = new Map(taken.map(({ job, operation, other }) => [keyOf(job, operation), other]));
  const jobs = plan.jobs?.map((job) => {
    const recorded = <Operation extends PlanOperation>(operation: Operation, position: number): Operation => {
      const actual = actuals.get(keyOf(job.id, operationId(job, position)));
      return actual ? { ...operation, actual } : operation;
    };
    return job.operations ? { ...job, operations: job.operations.map(recorded) } : recorded(job, 0);
  });
  return { ...plan, jobs };
}

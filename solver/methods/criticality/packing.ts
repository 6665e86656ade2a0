import { MinHeap } from '../../algorithms/min-heap.ts';

/**
 * By job, its total length at each level. On one machine some best timetable is a tree: a job and what fills its
 * margins form a block, which may in turn fill a margin of a more critical job.
 */
export type LevelJobs = readonly (readonly number[])[];

/** The `margin` of a job follows its level of that index, and holds blocks of at most `margin + 1` levels. */
export interface Place {
  host: number;
  margin: number;
}

/** By job: the margin that its block fills, if any. */
export type Packing = (Place | undefined)[];

export function levelCountOf(jobs: LevelJobs): number {
  return jobs.reduce((most, levels) => Math.max(most, levels.length), 1);
}

/** Deletes the levels that are no job's criticality, since no pair of jobs meets at them. */
export function withoutUnusedLevels(jobs: LevelJobs): LevelJobs {
  const used = new Set(jobs.map((levels) => levels.length));
  return jobs.map((levels) => levels.filter((_, level) => used.has(level + 1)));
}

/** A relaxation: only `count` adjacent levels from index `first`, and only the jobs that reach them. */
export function adjacentLevels(jobs: LevelJobs, first: number, count: number): LevelJobs {
  return jobs.filter((levels) => levels.length > first).map((levels) => levels.slice(first, first + count));
}

export function levelTotals(jobs: LevelJobs): Float64Array {
  const totals = new Float64Array(levelCountOf(jobs));
  for (const levels of jobs) levels.forEach((length, level) => (totals[level] += length));
  return totals;
}

/** No two jobs overlap at a level that both reach. */
export function levelBound(jobs: LevelJobs): number {
  return Math.max(...levelTotals(jobs));
}

/** The outermost blocks, each as its jobs in running order. */
export function blocksOf(packing: Packing): number[][] {
  const guestsOf = Map.groupBy(packing.keys(), (job) => packing[job]?.host);
  const unfold = (job: number): number[] => {
    const guests = guestsOf.get(job)?.sort((one, other) => packing[one]!.margin - packing[other]!.margin) ?? [];
    return [job, ...guests.flatMap(unfold)];
  };
  return (guestsOf.get(undefined) ?? []).map(unfold);
}

/** Packs a two-level problem: jobs of one level into the margins of those of two. */
export type TwoLevelPacker = (jobs: LevelJobs) => Packing;

/** Longest first into the widest margin left (APX-MC-2 of Novak, Sucha and Hanzalek). */
export function packGreedily(jobs: LevelJobs): Packing {
  const packing: Packing = jobs.map(() => undefined);
  const room = jobs.map((levels) => (levels.length > 1 ? levels[1] - levels[0] : 0));
  const widest = new MinHeap();
  room.forEach((width, host) => width > 0 && widest.push(host, -width));
  const guests = [...jobs.keys()].filter((job) => jobs[job].length === 1);
  for (const guest of guests.sort((one, other) => jobs[other][0] - jobs[one][0])) {
    if (widest.size === 0) break;
    const host = widest.pop();
    packing[guest] = { host, margin: 0 };
    room[host] -= jobs[guest][0];
    if (room[host] > 0) widest.push(host, -room[host]);
  }
  return packing;
}

/**
 * Packs the lowest margins, then the resulting blocks into the next, and so on. Even with exact steps it can miss.
 * `kept` settles the margins up to the highest that it uses.
 */
export function packBottomUp(jobs: LevelJobs, packTwoLevels: TwoLevelPacker, kept: Packing = []): Packing {
  const packing: Packing = jobs.map((_, job) => kept[job]);
  const lastKept = kept.reduce((highest, place) => Math.max(highest, place?.margin ?? -1), -1);
  const length = jobs.map((levels) => levels[0]);
  for (let margin = 0; margin < levelCountOf(jobs) - 1; margin++) {
    const next = (job: number): number => Math.max(length[job], jobs[job][margin + 1] ?? 0);
    if (margin > lastKept) {
      const outer = [...jobs.keys()].filter((job) => !packing[job]);
      const stage = outer.map((job) => (jobs[job].length > margin + 1 ? [length[job], next(job)] : [length[job]]));
      packTwoLevels(stage).forEach(
        (place, guest) => (packing[outer[guest]] = place && { host: outer[place.host], margin }),
      );
    }
    packing.forEach((place, guest) => place?.margin === margin && (length[place.host] += length[guest]));
    for (const job of jobs.keys()) length[job] = next(job);
  }
  return packing;
}

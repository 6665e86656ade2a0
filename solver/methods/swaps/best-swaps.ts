import { solveAssignment } from '../../algorithms/assignment.ts';

/** Two positions whose jobs trade places, and the total completion time that this saves. */
export interface Swap {
  earlier: number;
  later: number;
  saving: number;
}

export function totalCompletion(times: ArrayLike<number>): number {
  let total = 0;
  for (let position = 0; position < times.length; position++) total += (times.length - position) * times[position];
  return total;
}

/**
 * The disjoint swaps, at most `limit`, that save the most when jobs of these lengths run in this order.
 * It matches earlier positions to later ones. A position may then be in two pairs,
 * but the single swap of such a chain's two ends saves at least as much as its links.
 */
export function bestSwaps(times: ArrayLike<number>, limit: number): Swap[] {
  const count = times.length;
  const savingOf = (earlier: number, later: number): number =>
    earlier < later ? Math.max(0, (times[earlier] - times[later]) * (later - earlier)) : 0;

  // Spare columns pay more than any swap, so they take all rows but `limit`.
  const columns = 2 * count - Math.min(limit, count);
  const bonus = 1 + count * Array.from(times).reduce((most, time) => Math.max(most, time), 0);
  const cost = new Float64Array(count * columns).fill(-bonus);
  for (let earlier = 0; earlier < count; earlier++) {
    for (let later = 0; later < count; later++) cost[earlier * columns + later] = -savingOf(earlier, later);
  }
  const partner = solveAssignment(cost, count, columns)!.columnOfRow.map((later, earlier) =>
    later < count && savingOf(earlier, later) > 0 ? later : -1,
  );

  const swaps: Swap[] = [];
  for (let earlier = 0; earlier < count; earlier++) {
    let later = earlier;
    while (partner[later] >= 0) {
      const next = partner[later];
      partner[later] = -1;
      later = next;
    }
    if (later > earlier) swaps.push({ earlier, later, saving: savingOf(earlier, later) });
  }
  return swaps;
}

/** The saving of taking the best swap that is left, `limit` times: never more than the best, and equal for one swap. */
export function greedySaving(times: Float64Array, limit: number, taken: Uint8Array): number {
  taken.fill(0);
  let total = 0;
  for (let swap = 0; swap < limit; swap++) {
    let best = 0;
    let bestEarlier = -1;
    let bestLater = -1;
    // An earlier job that is at least as long always makes the better partner.
    for (let earlier = 0, longest = -1; earlier < times.length; earlier++) {
      if (taken[earlier] || times[earlier] <= longest) continue;
      longest = times[earlier];
      for (let later = earlier + 1; later < times.length; later++) {
        const saving = (longest - times[later]) * (later - earlier);
        if (saving <= best || taken[later]) continue;
        best = saving;
        bestEarlier = earlier;
        bestLater = later;
      }
    }
    if (best === 0) break;
    total += best;
    taken[bestEarlier] = taken[bestLater] = 1;
  }
  return total;
}

// Tables over all sets of a few items. A set is a bit mask, and a table holds one number for each of the 2ⁿ sets.

export function lowestItem(set: number): number {
  return 31 - Math.clz32(set & -set);
}

export function itemsOf(set: number): number[] {
  const items = [];
  for (let rest = set; rest; rest &= rest - 1) items.push(lowestItem(rest));
  return items;
}

export function sizeOf(set: number): number {
  const pairs = set - ((set >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Each set's sum of `values`. */
export function subsetSums(values: ArrayLike<number>): Float64Array {
  const sums = new Float64Array(2 ** values.length);
  for (let set = 1; set < sums.length; set++) sums[set] = sums[set & (set - 1)] + values[lowestItem(set)];
  return sums;
}

export interface OrderTable {
  /** Each set's least length, or Infinity if it has no order below the cutoff. */
  length: Float64Array;
  /** An order that attains a finite `length[set]`. */
  orderOf(set: number): number[];
}

/**
 * The best order of every set of jobs on one machine (Held and Karp). It takes 8n·2ⁿ bytes: 38 MB at 18 jobs.
 * `first[job]` and `between[before * n + job]` are what the job adds, at least 0; Infinity forbids.
 * `endingWith[set * n + job]` is the least length of the set's orders that end with that job.
 * Orders that reach `cutoff` are dropped, which saves most of the time where a machine holds few of the jobs.
 */
export function bestOrders(
  first: ArrayLike<number>,
  between: ArrayLike<number>,
  cutoff = Infinity,
): OrderTable & { endingWith: Float64Array } {
  const count = first.length;
  const all = 2 ** count - 1;
  const length = new Float64Array(all + 1).fill(Infinity);
  const endingWith = new Float64Array((all + 1) * count);
  length[0] = 0;

  let bestLast = -1;
  function lengthThrough(before: number, job: number): number {
    if (before === 0) return first[job];
    let best = Infinity;
    for (let rest = before; rest; rest &= rest - 1) {
      const last = lowestItem(rest);
      const through = endingWith[before * count + last] + between[last * count + job];
      if (through < best) {
        best = through;
        bestLast = last;
      }
    }
    return best;
  }

  for (let set = 1; set <= all; set++) {
    for (let rest = set; rest; rest &= rest - 1) {
      const job = lowestItem(rest);
      const before = set ^ (1 << job);
      const through = length[before] < cutoff ? lengthThrough(before, job) : Infinity;
      endingWith[set * count + job] = through;
      if (through < cutoff && through < length[set]) length[set] = through;
    }
  }

  function orderOf(set: number): number[] {
    const order = [];
    let job = itemsOf(set).find((last) => endingWith[set * count + last] === length[set])!;
    for (let rest = set; rest; job = bestLast) {
      order.push(job);
      rest ^= 1 << job;
      lengthThrough(rest, job);
    }
    return order.reverse();
  }

  return { length, endingWith, orderOf };
}

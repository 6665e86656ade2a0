const SHORT_LIST = 24;

/** Sorts the first `count` values in place, without allocating where they are few. */
export function sortFirst(values: Float64Array, count: number): void {
  if (count > SHORT_LIST) return void values.subarray(0, count).sort();
  for (let next = 1; next < count; next++) {
    const value = values[next];
    let slot = next;
    for (; slot > 0 && values[slot - 1] > value; slot--) values[slot] = values[slot - 1];
    values[slot] = value;
  }
}

/** The soonest that resources, free from these rising times, can share out a positive amount of work. */
export function levelReached(free: Float64Array, work: number): number {
  let total = work;
  for (let used = 1; used <= free.length; used++) {
    total += free[used - 1];
    if (used === free.length || total <= used * free[used]) return total / used;
  }
  return Infinity;
}

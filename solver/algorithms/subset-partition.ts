import { sizeOf } from './subset-tables.ts';

export interface PartitionOptions {
  /** Whether the machines' values combine by their largest or by their sum. */
  combine: 'max' | 'sum';
  /** Only values below it are wanted; a tight one saves most of the time. Sums then need values of at least 0. */
  cutoff?: number;
  /** Asked about once a millisecond. */
  shouldStop?: () => boolean;
}

export interface Partition {
  /** Infinity, with no sets, if no partition is below the cutoff. */
  value: number;
  /** One set of jobs for each machine. */
  sets: number[];
}

const STEPS_BETWEEN_STOP_CHECKS = 200_000;

/**
 * The table of two groups of machines together: for each set, its best split between them, in O(3ⁿ) at worst.
 * With `takesLowest`, the second group holds the lowest job that the first lacks, if there is one.
 * Undefined if stopped.
 */
export function mergeTables(
  first: Float64Array,
  second: Float64Array,
  { combine, cutoff = Infinity, shouldStop }: PartitionOptions,
  takesLowest = false,
): Float64Array | undefined {
  const all = first.length - 1;
  const merged = new Float64Array(all + 1).fill(Infinity);
  const usable: number[] = [];
  for (let set = 0; set <= all; set++) if (second[set] < cutoff) usable.push(set);
  const summed = combine === 'sum';

  function join(held: number, added: number): void {
    const value = summed ? first[held] + second[added] : Math.max(first[held], second[added]);
    if (value < cutoff && value < merged[held | added]) merged[held | added] = value;
  }

  let steps = 0;
  for (let held = 0; held <= all; held++) {
    if (!(first[held] < cutoff)) continue;
    const required = takesLowest ? (all ^ held) & -(all ^ held) : 0;
    const free = all ^ held ^ required;
    const subsets = 1 << sizeOf(free);
    if (usable.length < subsets) {
      for (const added of usable) if ((added & (held | required)) === required) join(held, added);
    } else {
      for (let added = free; added; added = (added - 1) & free) join(held, added | required);
      join(held, required);
    }
    steps += Math.min(usable.length, subsets);
    if (steps > STEPS_BETWEEN_STOP_CHECKS) {
      if (shouldStop?.()) return undefined;
      steps = 0;
    }
  }
  return merged;
}

/**
 * The best partition of all jobs over machines, given each machine's value for every set; Infinity forbids a set.
 * Pass one table several times for identical machines, whose symmetry is then skipped. Undefined if stopped.
 */
export function bestPartition(tables: readonly Float64Array[], options: PartitionOptions): Partition | undefined {
  const identical = tables.every((table) => table === tables[0]);
  const groups = [tables[0]];
  for (const table of tables.slice(1, -1)) {
    const merged = mergeTables(groups.at(-1)!, table, options, identical);
    if (!merged) return undefined;
    groups.push(merged);
  }

  const sets: number[] = [];
  let rest = tables[0].length - 1;
  let value = tables[0][rest];
  for (let machine = tables.length - 1; machine > 0; machine--) {
    const split = bestSplit(groups[machine - 1], tables[machine], rest, options.combine);
    if (machine === tables.length - 1) value = split.value;
    sets.unshift(split.added);
    rest ^= split.added;
  }
  return value < (options.cutoff ?? Infinity) ? { value, sets: [rest, ...sets] } : { value: Infinity, sets: [] };
}

/** The part of `set` that the second table takes in the best split between two tables. */
export function bestSplit(
  first: Float64Array,
  second: Float64Array,
  set: number,
  combine: PartitionOptions['combine'],
): { value: number; added: number } {
  const best = { value: Infinity, added: 0 };
  for (let added = set; ; added = (added - 1) & set) {
    const value = combine === 'sum' ? first[set ^ added] + second[added] : Math.max(first[set ^ added], second[added]);
    if (value < best.value) {
      best.value = value;
      best.added = added;
    }
    if (added === 0) return best;
  }
}

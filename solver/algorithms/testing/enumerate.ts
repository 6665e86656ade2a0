import fc from 'fast-check';

export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const least = (values) => values.reduce((best, value) => Math.min(best, value), Infinity);
export const most = (values) => values.reduce((best, value) => Math.max(best, value), -Infinity);
export const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

export function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

/** Every list of `length` numbers below `base`. */
export function tuples(length, base) {
  if (length === 0) return [[]];
  return tuples(length - 1, base).flatMap((rest) => range(base).map((last) => [...rest, last]));
}

/** Every way to put jobs on machines, as one list of jobs for each machine. */
export function allocations(jobs, machines) {
  return tuples(jobs, machines).map((machineOf) =>
    range(machines).map((machine) => range(jobs).filter((job) => machineOf[job] === machine)),
  );
}

/** The corners of a budget: shares of 0 or 1, and at most one that takes the budget's fraction. */
export function budgetCorners(count, budget) {
  const fraction = budget % 1;
  const whole = tuples(count, 2).filter((shares) => sum(shares) <= budget);
  if (fraction === 0) return whole;
  return whole.flatMap((shares) => [
    shares,
    ...range(count)
      .filter((index) => shares[index] === 0)
      .map((index) => shares.with(index, fraction)),
  ]);
}

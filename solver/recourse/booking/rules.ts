import type { LinearModel, Term } from '../../milp/index.ts';
import type { Booking, BookingModel } from './model.ts';

/** A rule that every booking obeys, as a row over the options. */
export interface Rule {
  terms: Term[];
  lower: number;
  upper: number;
}

export function rulesOf({ options, optionsOfJob, capacity, quota }: BookingModel): Rule[] {
  if (quota !== undefined) {
    return [{ terms: options.map(({ size }, option): Term => [option, size]), lower: quota, upper: Infinity }];
  }
  const once = optionsOfJob.map((own): Rule => ({ terms: own.map((option) => [option, 1]), lower: 1, upper: 1 }));
  const loads = capacity.map((upper): Rule => ({ terms: [], lower: -Infinity, upper }));
  options.forEach(({ machine, size }, option) => loads[machine].terms.push([option, size]));
  return [...once, ...loads.filter(({ upper }) => upper < Infinity)];
}

/** Adds the rules for a booking in which `amountOf` an option is a sum of columns. Returns their rows. */
export function addRules(linear: LinearModel, rules: Rule[], amountOf: (option: number) => Term[]): number[] {
  return rules.map(({ terms, lower, upper }) => {
    const row = terms.flatMap(([option, size]) =>
      amountOf(option).map(([column, part]): Term => [column, size * part]),
    );
    return linear.between(row, lower, upper);
  });
}

/** Adds a yes-or-no column for each option, with the rules, and returns the columns. */
export function addBooking(linear: LinearModel, model: BookingModel, prices?: ArrayLike<number>): number[] {
  const columns = model.options.map((_, option) => linear.binary({ cost: prices?.[option] }));
  addRules(linear, rulesOf(model), (option) => [[columns[option], 1]]);
  return columns;
}

/** Makes the used machines pay their opening cost. A column of -1 stands for an option that is left out. */
export function addOpenings(linear: LinearModel, model: BookingModel, columns: number[]): void {
  const { options, openingCost, capacity } = model;
  if (openingCost.every((cost) => cost === 0)) return;
  const open = openingCost.map((cost) => linear.binary({ cost, lower: cost === 0 ? 1 : 0 }));
  const loads = open.map((): Term[] => []);
  options.forEach(({ machine, size }, option) => {
    if (columns[option] < 0 || openingCost[machine] === 0) return;
    linear.atMost(
      [
        [columns[option], 1],
        [open[machine], -1],
      ],
      0,
    );
    loads[machine].push([columns[option], size]);
  });
  capacity.forEach((room, machine) => {
    if (room < Infinity && loads[machine].length > 0) linear.atMost([...loads[machine], [open[machine], -room]], 0);
  });
  // The other rows imply this one, but HiGHS derives its strongest cuts from it.
  const totalLoad = model.optionsOfJob.reduce((total, own) => total + (options[own[0]]?.size ?? 0), 0);
  linear.atLeast(
    open.map((column, machine): Term => [column, Math.min(capacity[machine], totalLoad)]),
    totalLoad,
  );
}

export function bookingIn(values: Float64Array, columns: number[]): Booking {
  return columns.flatMap((column, option) => (column >= 0 && values[column] > 0.5 ? [option] : []));
}

import type { LinearModel, Term } from '../../milp/index.ts';
import type { BookingModel } from './model.ts';

/**
 * The dual of the adversary's choice of rises: the most that rises can add to a fractional revision, as columns of a
 * minimising model. Each option's row has that option's rise as its dual.
 */
export class RiseRows {
  /** The price of the total rise: the amount of an option up to which a rise on it costs nothing more. */
  readonly level: number;
  readonly limitColumns: number[];
  private readonly rowOfOption = new Map<number, number>();
  private readonly limitTerms = new Map<number, Term[]>();
  private readonly linear: LinearModel;
  private readonly model: BookingModel;
  private readonly amountOf: (option: number) => Term[];

  constructor(linear: LinearModel, model: BookingModel, amountOf: (option: number) => Term[] = () => []) {
    this.linear = linear;
    this.model = model;
    this.amountOf = amountOf;
    this.level = linear.continuous({ cost: model.totalRise });
    this.limitColumns = model.limits.map(({ terms, atMost }) => {
      const column = linear.continuous({ cost: atMost });
      for (const [option, factor] of terms) {
        this.limitTerms.set(option, [...(this.limitTerms.get(option) ?? []), [column, -factor]]);
      }
      return column;
    });
    // A rise on an option that no revision uses may still make room, under a limit, for another.
    for (const option of this.limitTerms.keys()) this.rowOf(option);
  }

  /** The row in which the option's amount stands, added on first use. */
  rowOf(option: number): number {
    let row = this.rowOfOption.get(option);
    if (row === undefined) {
      const excess = this.linear.continuous({ cost: this.model.options[option].rise });
      const covers: Term[] = [[excess, -1], [this.level, -1], ...(this.limitTerms.get(option) ?? [])];
      row = this.linear.atMost([...this.amountOf(option), ...covers], 0);
      this.rowOfOption.set(option, row);
    }
    return row;
  }

  risesFrom(duals: Float64Array): Float64Array {
    const rises = new Float64Array(this.model.options.length);
    for (const [option, row] of this.rowOfOption) {
      rises[option] = Math.max(0, Math.min(this.model.options[option].rise, -duals[row]));
    }
    return rises;
  }
}

/**
 * A limit on the running cost of a fractional revision under any rises. It holds for all `limitPrices` of at least 0,
 * and is attained for the best ones.
 */
export function dearestRunning(model: BookingModel, amounts: Float64Array, limitPrices: number[] = []): number {
  const exposure = amounts.slice();
  let total = model.options.reduce((sum, { run }, option) => sum + run * amounts[option], 0);
  limitPrices.forEach((price, limit) => {
    total += price * model.limits[limit].atMost;
    for (const [option, factor] of model.limits[limit].terms) exposure[option] -= price * factor;
  });
  const mostExposedFirst = [...exposure.keys()]
    .filter((option) => exposure[option] > 0)
    .sort((one, other) => exposure[other] - exposure[one]);
  let left = model.totalRise;
  for (const option of mostExposedFirst) {
    const rise = Math.min(left, model.options[option].rise);
    total += rise * exposure[option];
    left -= rise;
  }
  return total;
}

/** Rises that lift the cheapest running costs to one level, scaled down until they obey the limits. */
export function levelRises({ options, totalRise, limits }: BookingModel): Float64Array {
  const risesAt = (level: number): Float64Array =>
    Float64Array.from(options, ({ run, rise }) => Math.max(0, Math.min(rise, level - run)));
  let affordable = 0;
  let tooHigh = options.reduce((most, { run, rise }) => Math.max(most, run + rise), 0);
  for (let step = 0; step < 40; step++) {
    const level = (affordable + tooHigh) / 2;
    if (risesAt(level).reduce((total, rise) => total + rise, 0) <= totalRise) affordable = level;
    else tooHigh = level;
  }
  const rises = risesAt(affordable);
  const scale = limits.reduce((least, { terms, atMost }) => {
    const used = terms.reduce((total, [option, factor]) => total + factor * rises[option], 0);
    return used > atMost ? Math.min(least, atMost / used) : least;
  }, 1);
  return rises.map((rise) => rise * scale);
}

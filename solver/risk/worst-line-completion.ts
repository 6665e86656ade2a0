/** A flow line whose machines start at 0 and run the jobs in one order. Times are at `job * machines + machine`. */
export interface FlowLine {
  machines: number;
  nominal: Float64Array;
  overrun: Float64Array;
  weight: Float64Array;
  /** How many operations may overrun in all: a whole number. */
  budget: number;
}

export interface LineWorstCase {
  /** No outcome costs more. It is the cost of `overrunning` if `exact`. */
  value: number;
  exact: boolean;
  /** The operations that overrun in the worst outcome found, as indices into the line's times. */
  overrunning: number[];
}

const MOST_EXACT_STEPS = 4e8;
const MOST_PRICED_STEPS = 3e7;
const MOST_ENTRIES = 8e6;
const PRICE_ROUNDS = 10;

export function weightedCompletion(line: FlowLine, order: Int32Array, times: Float64Array, ends: Float64Array): number {
  const { machines, weight } = line;
  let total = 0;
  for (let machine = 0; machine < machines; machine++) ends[machine] = 0;
  for (let position = 0; position < order.length; position++) {
    const job = order[position];
    let end = 0;
    for (let machine = 0; machine < machines; machine++) {
      end = ends[machine] = (end > ends[machine] ? end : ends[machine]) + times[job * machines + machine];
    }
    total += weight[job] * end;
  }
  return total;
}

export function timesWith({ nominal, overrun }: FlowLine, overrunning: readonly number[]): Float64Array {
  const times = nominal.slice();
  for (const operation of overrunning) times[operation] = nominal[operation] + overrun[operation];
  return times;
}

/** Whether `LineAdversary` can value this line in about a second. */
export function canValueLine({ machines, weight }: FlowLine): boolean {
  return (
    (machines * weight.length ** 4) / 24 <= MOST_PRICED_STEPS && (machines * weight.length ** 3) / 6 <= MOST_ENTRIES
  );
}

/**
 * The worst weighted completion time of an order. The jobs' critical paths form a tree over the grid of machines and
 * positions, and each branch serves an interval of positions, so a recursion over (cell, interval, budget) is exact.
 * Where that is too slow, a price on each overrun replaces the budget, which bounds the value from above.
 */
export class LineAdversary {
  private readonly line: FlowLine;
  /** Budgets that each state tells apart: 1 under a price. */
  private readonly width: number;
  private readonly priced: boolean;
  private readonly values: Float64Array;
  /** By position: the number of its first state. */
  private readonly firstState: Int32Array;
  private readonly weightBefore: Float64Array;
  private readonly onward: Float64Array;
  private order: Int32Array = new Int32Array(0);
  private price = 0;

  constructor(line: FlowLine, mostSteps = MOST_EXACT_STEPS) {
    const count = line.weight.length;
    this.line = line;
    this.firstState = new Int32Array(count + 1);
    for (let position = 0; position < count; position++) {
      const left = count - position;
      this.firstState[position + 1] = this.firstState[position] + (line.machines * left * (left + 1)) / 2;
    }
    const states = this.firstState[count];
    const width = Math.min(line.budget, line.nominal.length) + 1;
    this.priced = (states * count * width * width) / 8 > mostSteps || states * width > MOST_ENTRIES;
    this.width = this.priced ? 1 : width;
    // The last state stays zero and stands for an empty interval.
    this.values = new Float64Array((states + 1) * this.width);
    this.weightBefore = new Float64Array(count + 1);
    this.onward = new Float64Array(this.width);
  }

  /** `shouldStop` is asked between prices, and only loosens the value. */
  worstCase(order: Int32Array, shouldStop?: () => boolean): LineWorstCase {
    const { budget, weight, overrun, machines } = this.line;
    this.order = order;
    order.forEach((job, position) => (this.weightBefore[position + 1] = this.weightBefore[position] + weight[job]));
    if (!this.priced) return { ...this.solve(Infinity), exact: true };

    let low = 0;
    let high = this.weightBefore[order.length] * overrun.reduce((most, minutes) => Math.max(most, minutes), 0);
    const best: LineWorstCase = { value: Infinity, exact: false, overrunning: [] };
    const ends = new Float64Array(machines);
    let reached = -Infinity;
    for (let round = 0; round < PRICE_ROUNDS && !best.exact && (round === 0 || !shouldStop?.()); round++) {
      const price = round === 0 && budget >= overrun.length ? 0 : (low + high) / 2;
      const { value, overrunning } = this.solve(price);
      best.value = Math.min(best.value, value + price * budget);
      const allowed = overrunning.slice(0, budget);
      const cost = weightedCompletion(this.line, order, timesWith(this.line, allowed), ends);
      if (cost > reached) [reached, best.overrunning] = [cost, allowed];
      best.exact = reached >= best.value * (1 - 1e-10);
      if (overrunning.length > budget) low = price;
      else high = price;
    }
    return best;
  }

  private solve(price: number): { value: number; overrunning: number[] } {
    const count = this.order.length;
    this.price = price;
    for (let position = count - 1; position >= 0; position--) {
      for (let machine = this.line.machines - 1; machine >= 0; machine--) {
        for (let last = position; last < count; last++) {
          for (let first = position; first <= last; first++) this.fillState(machine, position, first, last);
        }
      }
    }
    const overrunning = new Set<number>();
    this.trace(0, 0, 0, count - 1, this.width - 1, overrunning);
    return { value: this.values[this.at(0, 0, 0, count - 1) + this.width - 1], overrunning: [...overrunning] };
  }

  /** Where the values start of the branch that serves positions `first` to `last` from a cell on. */
  private at(machine: number, position: number, first: number, last: number): number {
    if (first > last || machine === this.line.machines) return this.values.length - this.width;
    const interval = ((last - position) * (last - position + 1)) / 2 + first - position;
    return (this.firstState[position] + interval * this.line.machines + machine) * this.width;
  }

  // Positions up to the split go down, the rest go right. The cell's own job cannot go right, and only it can leave the line.
  private lastSplit(machine: number, position: number, first: number, last: number): number {
    return machine + 1 < this.line.machines ? last : firstSplit(position, first);
  }

  private fillState(machine: number, position: number, first: number, last: number): void {
    const { values, onward, width, line } = this;
    for (let spent = 0; spent < width; spent++) onward[spent] = 0;
    const lastSplit = this.lastSplit(machine, position, first, last);
    for (let split = firstSplit(position, first); split <= lastSplit; split++) {
      const down = this.at(machine + 1, position, first, split);
      const right = this.at(machine, position + 1, split + 1, last);
      for (let spentDown = 0; spentDown < width; spentDown++) {
        const gained = values[down + spentDown];
        if (spentDown > 0 && gained === values[down + spentDown - 1]) continue;
        for (let spent = spentDown; spent < width; spent++) {
          const both = gained + values[right + spent - spentDown];
          if (both > onward[spent]) onward[spent] = both;
        }
      }
    }
    const operation = this.order[position] * line.machines + machine;
    const served = this.weightBefore[last + 1] - this.weightBefore[first];
    const harm = served * line.overrun[operation];
    const state = this.at(machine, position, first, last);
    values[state] = served * line.nominal[operation] + onward[0] + Math.max(0, harm - this.price);
    for (let spent = 1; spent < width; spent++) {
      values[state + spent] = served * line.nominal[operation] + Math.max(onward[spent], onward[spent - 1] + harm);
    }
  }

  private trace(
    machine: number,
    position: number,
    first: number,
    last: number,
    budget: number,
    found: Set<number>,
  ): void {
    if (first > last || machine === this.line.machines) return;
    const operation = this.order[position] * this.line.machines + machine;
    const harm = (this.weightBefore[last + 1] - this.weightBefore[first]) * this.line.overrun[operation];
    let best = { value: -Infinity, split: 0, spentHere: 0, spentDown: 0 };
    for (let split = firstSplit(position, first); split <= this.lastSplit(machine, position, first, last); split++) {
      const down = this.at(machine + 1, position, first, split);
      const right = this.at(machine, position + 1, split + 1, last);
      for (let spentHere = 0; spentHere <= Math.min(1, budget); spentHere++) {
        for (let spentDown = 0; spentDown + spentHere <= budget; spentDown++) {
          const value =
            spentHere * harm + this.values[down + spentDown] + this.values[right + budget - spentHere - spentDown];
          if (value > best.value) best = { value, split, spentHere, spentDown };
        }
      }
    }
    if ((best.spentHere > 0 && harm > 0) || harm > this.price) found.add(operation);
    this.trace(machine + 1, position, first, best.split, best.spentDown, found);
    this.trace(machine, position + 1, best.split + 1, last, budget - best.spentHere - best.spentDown, found);
  }
}

function firstSplit(position: number, first: number): number {
  return first === position ? first : first - 1;
}

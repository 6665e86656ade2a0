import { sumOf } from '../../algorithms/arrays.ts';
import type { LinearModel, ModelLender, SolveBudget, Term } from '../../milp/index.ts';
import { listMakespan, promisedEnds } from './list.ts';
import {
  byFallingOverrun,
  type DispatchModel,
  type Durations,
  jobsOf,
  longestDurations,
  overrunning,
} from './model.ts';

/** The values are compared to one part in a million, which the default tolerance times a long duration would spoil. */
const TIGHT = { mip_feasibility_tolerance: 1e-9, mip_heuristic_run_feasibility_jump: false };

/** The moment at which a machine next falls free, and for each machine whether it is the one. */
interface Moment {
  time: number;
  isFree: number[];
}

/**
 * The adversary's choice of durations against lists. It may be worst at no corner of the budget.
 * Lists with the same beginning share its moments, since nothing tells them apart until they differ.
 */
class ListAdversary {
  private readonly moments = new Map<string, Moment>();
  private readonly linear: LinearModel;
  private readonly model: DispatchModel;
  private readonly longest: Durations;

  constructor(linear: LinearModel, model: DispatchModel) {
    this.linear = linear;
    this.model = model;
    this.longest = longestDurations(model);
  }

  /** A column for each job's share of its overrun. */
  addShares(): number[] {
    const { linear, model } = this;
    const shares = model.nominal.map(() => linear[model.isPartial ? 'continuous' : 'integer']({ upper: 1 }));
    linear.atMost(
      shares.map((column): Term => [column, 1]),
      model.budget,
    );
    return shares;
  }

  /** Runs a list with these shares, and returns each machine's load. */
  addRun(list: number[], shares: number[]): Term[][] {
    const { linear, model, longest } = this;
    const loads = Array.from({ length: model.machines }, (): Term[] => []);
    list.forEach((job, place) => {
      const isFree = place < model.machines ? undefined : this.momentAfter(list.slice(0, place), loads).isFree;
      const parts = (isFree ? [...loads.keys()] : [place]).map((machine): Term => {
        const part = linear.continuous();
        if (isFree) {
          linear.atMost(
            [
              [part, 1],
              [isFree[machine], -longest[job]],
            ],
            0,
          );
          linear.atLeast(
            [
              [part, 1],
              [isFree[machine], -model.nominal[job]],
            ],
            0,
          );
        }
        loads[machine].push([part, 1]);
        return [part, 1];
      });
      linear.equal([...parts, [shares[job], -model.overrun[job]]], model.nominal[job]);
    });
    return loads;
  }

  private momentAfter(started: number[], loads: Term[][]): Moment {
    const { linear } = this;
    const key = started.join();
    let moment = this.moments.get(key);
    if (!moment) {
      moment = { time: linear.continuous(), isFree: loads.map(() => linear.binary()) };
      linear.equal(
        moment.isFree.map((column): Term => [column, 1]),
        1,
      );
      this.moments.set(key, moment);
    }
    const { time, isFree } = moment;
    // Loads never differ by more than the longest job so far.
    const lead = Math.max(...started.map((job) => this.longest[job]));
    loads.forEach((load, machine) => {
      linear.atLeast([...load, [time, -1]], 0);
      linear.atMost([...load, [time, -1], [isFree[machine], lead]], lead);
    });
    return moment;
  }
}

/** A list's worst end lies from `low`, which `durations` attains, to `high`. */
export interface WorstList {
  low: number;
  high: number;
  durations: Durations;
}

/** Asks, for each job whose promised end is not yet attained, how late it can really end. */
export function worstList(model: DispatchModel, list: number[], lend: ModelLender, budget?: SolveBudget): WorstList {
  const { nominal, overrun, machines } = model;
  const worst: WorstList = { low: -1, high: 0, durations: nominal };
  const attain = (durations: Durations): void => {
    const end = listMakespan(list, durations, machines);
    if (end > worst.low) Object.assign(worst, { low: end, durations });
  };
  attain(overrunning(model, byFallingOverrun(model, list)));
  const promised = promisedEnds(model, list);

  for (const place of [...list.keys()].sort((one, other) => promised[other] - promised[one])) {
    const job = list[place];
    let limit = promised[place];
    if (limit <= worst.low) break;
    attain(overrunning(model, [job, ...byFallingOverrun(model, list.slice(0, place))]));
    if (place >= machines && !budget?.expired()) {
      lend((linear) => {
        const adversary = new ListAdversary(linear, model);
        const shares = adversary.addShares();
        const start = linear.continuous({ cost: -1 });
        for (const load of adversary.addRun(list.slice(0, place), shares)) linear.atLeast([...load, [start, -1]], 0);
        linear.setCost(shares[job], -overrun[job]);
        linear.setOffset(-nominal[job]);
        const { values, bound } = linear.solveMip(budget, { cutoff: -worst.low, tuning: TIGHT });
        if (values)
          attain(nominal.map((duration, other) => duration + overrun[other] * Math.max(0, values[shares[other]])));
        limit = Math.min(limit, -bound);
      });
    }
    worst.high = Math.max(worst.high, limit);
  }
  worst.high = worst.high <= worst.low * (1 + 2e-7) ? worst.low : worst.high;
  return worst;
}

/**
 * An end, at most `enough`, that the adversary can force on every adaptive policy with this opening: it answers all the
 * orders of the other jobs at once. Given time it is the most that can be forced.
 */
export function forcedEnd(
  linear: LinearModel,
  model: DispatchModel,
  opening: number[],
  enough: number,
  budget: SolveBudget,
): number {
  const adversary = new ListAdversary(linear, model);
  const forced = linear.continuous({ cost: -1, upper: enough });
  const lead = Math.min(enough, sumOf(longestDurations(model)));

  function addOrders(list: number[], waiting: number[]): void {
    waiting.forEach((job, place) => addOrders([...list, job], waiting.toSpliced(place, 1)));
    if (waiting.length > 0) return;
    const isLast = adversary.addRun(list, adversary.addShares()).map((load): Term => {
      const column = linear.binary();
      linear.atLeast([...load, [forced, -1], [column, -lead]], -lead);
      return [column, 1];
    });
    linear.equal(isLast, 1);
  }

  addOrders(
    opening,
    jobsOf(model).filter((job) => !opening.includes(job)),
  );
  return Math.max(0, -linear.solveMip(budget, { tuning: TIGHT }).objective);
}

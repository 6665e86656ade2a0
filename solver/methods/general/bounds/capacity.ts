import type { ModelLender } from '../../../milp/index.ts';
import { loadTime, shortestRunTime } from '../../../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../../../plan/problem.ts';
import type { WorkingTime } from '../../../time/working-time.ts';
import type { Budget } from '../../method.ts';
import type { LeastSetups } from './least-setups.ts';

const MOST_PRICED_PAIRS = 30_000;

interface Supplier {
  working: WorkingTime;
  from: number;
  price: number;
}

/** A time before which the suppliers cannot have worked `demand` minutes, each weighed by its price. */
function timeToSupply(suppliers: Supplier[], demand: number, now: number): number {
  const supplied = (time: number): number =>
    suppliers.reduce((total, { working, from, price }) => total + price * working.worked(from, time), 0);
  // The margin keeps rounding from carrying an exact fit across a night.
  const isEnough = (time: number): boolean => supplied(time) >= demand * (1 - 1e-10);
  if (!(demand > 0 && demand < Infinity)) return -Infinity;
  let low = now;
  let step = 1;
  for (; !isEnough(low + step) && step < 1e9; step *= 2) low += step;
  for (; step > 1e-7; step /= 2) if (!isEnough(low + step / 2)) low += step / 2;
  return low;
}

function machineWork(operation: Operation, machine: Machine): number {
  return shortestRunTime(operation, machine) + loadTime(operation);
}

/** Bounds on the makespan from the working time that machines, servers and workers have. */
export class Capacity {
  private readonly problem: Problem;
  private readonly setups: LeastSetups;
  private readonly tails: Float64Array;

  constructor(problem: Problem, setups: LeastSetups, tails: Float64Array) {
    this.problem = problem;
    this.setups = setups;
    this.tails = tails;
  }

  /** Valid for any prices of 0 or more: the machines' priced hours must cover each operation where it is cheapest. */
  ofMachines(prices: ArrayLike<number>): number {
    const { open, machines, now } = this.problem;
    const priced = open.filter((operation) => operation.machines.every((machine) => prices[machine.index] > 0));
    let demand = 0;
    let lowestPrice = Infinity;
    let tail = Infinity;
    for (const operation of priced) {
      let cheapest = Infinity;
      for (const machine of operation.machines) {
        cheapest = Math.min(cheapest, prices[machine.index] * machineWork(operation, machine));
        lowestPrice = Math.min(lowestPrice, prices[machine.index]);
      }
      demand += cheapest;
      tail = Math.min(tail, this.tails[operation.index]);
    }
    if (priced.length === 0) return -Infinity;
    const suppliers = machines.map(({ index, working, freeAt }) => ({ working, from: freeAt, price: prices[index] }));
    return timeToSupply(suppliers, demand + lowestPrice * this.setups.total(priced), now) + tail;
  }

  ofServers(): number {
    const { open, servers, now } = this.problem;
    const served = open.filter((operation) => operation.machines.every((machine) => machine.needsServer));
    const demand = served.reduce((total, operation) => total + loadTime(operation), this.setups.total(served));
    const suppliers = servers.map(({ working }) => ({ working, from: now, price: 1 }));
    return timeToSupply(suppliers, demand, now);
  }

  ofWorkers(): number {
    const { open, workers, now } = this.problem;
    let effort = 0;
    for (const { durationByWorkers, machines } of open) {
      if (!durationByWorkers) continue;
      const fastest = Math.max(...machines.map((machine) => machine.speed));
      effort += Math.min(...durationByWorkers.map((duration, index) => (index + 1) * duration)) / fastest;
    }
    return effort > 0 ? now + effort / workers : -Infinity;
  }

  /**
   * The prices under which machines are scarcest until `horizon`: the duals of sharing the work out in fractions.
   * Undefined if the model is too large or not solved in time.
   */
  scarcityPrices(lend: ModelLender, horizon: number, budget: Budget): number[] | undefined {
    const { open, machines } = this.problem;
    // Operations that differ only in length are shared out as one.
    const lots = Map.groupBy(open, (operation) => (operation.durationByMachine ? operation : operation.machines));
    if ([...lots.values()].reduce((pairs, [first]) => pairs + first.machines.length, 0) > MOST_PRICED_PAIRS) return;
    return lend((model) => {
      const rows = machines.map(() => model.atMost([], 0));
      const hours = machines.map(({ working, freeAt }) => Math.max(1e-3, working.worked(freeAt, horizon)));
      model.continuous({ cost: horizon - this.problem.now, rows: rows.map((row, machine) => [row, -hours[machine]]) });
      const shares = [...lots.values()].map((lot) =>
        lot[0].machines.map((machine) => {
          const work = lot.reduce((total, operation) => total + machineWork(operation, machine), 0);
          return model.continuous({ rows: [[rows[machine.index], work]] });
        }),
      );
      for (const columns of shares)
        model.equal(
          columns.map((column) => [column, 1]),
          1,
        );
      const solved = model.solveLp(budget);
      return solved.status === 'optimal' ? rows.map((row) => Math.max(0, -solved.duals[row])) : undefined;
    });
  }
}

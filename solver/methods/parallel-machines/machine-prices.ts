import type { ModelLender } from '../../milp/index.ts';
import type { Budget } from '../method.ts';
import type { ParallelModel } from './model.ts';

type Loads = Pick<ParallelModel, 'jobs' | 'machines' | 'duration' | 'busy'>;

/**
 * Prices of a minute on each machine, which average 1. Whatever the prices, the makespan is at least the mean priced
 * load when every job takes its cheapest machine. The best prices are the duals of the linear relaxation.
 */
export interface MachinePrices {
  price: Float64Array;
  /** By job: its least priced duration. */
  cheapest: Float64Array;
  bound: number;
}

const ROUGH_ROUNDS = 60;
const MOST_LINEAR_JOBS = 5000;

function pricedAt(
  { jobs, machines, duration, busy }: Loads,
  price: Float64Array,
): MachinePrices & { choice: Int32Array } {
  const cheapest = new Float64Array(jobs).fill(Infinity);
  const choice = new Int32Array(jobs);
  let total = busy.reduce((sum, minutes, machine) => sum + price[machine] * minutes, 0);
  for (let job = 0; job < jobs; job++) {
    for (let machine = 0; machine < machines; machine++) {
      const cost = price[machine] * duration[job * machines + machine];
      if (!(cost < cheapest[job])) continue;
      cheapest[job] = cost;
      choice[job] = machine;
    }
    total += cheapest[job];
  }
  return { price, cheapest, choice, bound: total / machines };
}

function normalised(price: Float64Array): Float64Array {
  const positive = price.map((part) => Math.max(part, 1e-9));
  const mean = positive.reduce((sum, part) => sum + part, 0) / price.length;
  return positive.map((part) => part / mean);
}

/** Quick prices: start from each machine's pace, then make overloaded machines dearer. */
export function roughPrices(loads: Loads): MachinePrices {
  const { jobs, machines, duration, busy } = loads;
  const pace = busy.map((_, machine) => {
    const lengths = Array.from({ length: jobs }, (_, job) => duration[job * machines + machine]).filter(
      Number.isFinite,
    );
    return lengths.length / (lengths.reduce((sum, length) => sum + length, 0) || 1);
  });
  let current = pricedAt(loads, normalised(pace));
  let best = [current, pricedAt(loads, new Float64Array(machines).fill(1))].reduce((first, second) =>
    first.bound > second.bound ? first : second,
  );
  for (let round = 0; round < ROUGH_ROUNDS && current.bound > 0; round++) {
    const load = busy.slice();
    current.choice.forEach((machine, job) => (load[machine] += duration[job * machines + machine]));
    const { price, bound } = current;
    const stride = 0.3 * 0.9 ** round;
    const pushed = price.map((part, machine) => part * Math.exp(stride * Math.min(1, load[machine] / bound - 1)));
    current = pricedAt(loads, normalised(pushed));
    if (current.bound > best.bound) best = current;
  }
  return best;
}

/** The prices of the linear relaxation. Pairs enter it only once the prices speak for them. */
export function exactPrices(loads: Loads, lend: ModelLender, budget: Budget): MachinePrices {
  const { jobs, machines, duration, busy } = loads;
  let best = roughPrices(loads);
  if (jobs > MOST_LINEAR_JOBS) return best;
  lend((program) => {
    const makespan = program.continuous({ cost: 1, lower: -Infinity });
    const machineRows = Array.from(busy, (minutes) => program.atMost([[makespan, -1]], -minutes));
    const jobRows = Array.from({ length: jobs }, () => program.equal([], 1));
    const entered = new Uint8Array(duration.length);
    for (let current = best; ;) {
      let added = 0;
      for (let job = 0; job < jobs; job++) {
        const cheap = (machine: number): boolean =>
          current.price[machine] * duration[job * machines + machine] <= current.cheapest[job] * (1 + 1e-9);
        // Of many machines that tie, as identical ones do, two enter at a time.
        for (let turn = 0, room = 2; turn < machines && room > 0; turn++) {
          const machine = (job + turn) % machines;
          const pair = job * machines + machine;
          if (entered[pair] || !cheap(machine)) continue;
          program.continuous({
            rows: [
              [jobRows[job], 1],
              [machineRows[machine], duration[pair]],
            ],
          });
          entered[pair] = 1;
          added++;
          room--;
        }
      }
      const relaxed = added > 0 ? program.solveLp(budget) : undefined;
      if (relaxed?.status !== 'optimal') return;
      current = pricedAt(loads, normalised(Float64Array.from(machineRows, (row) => -relaxed.duals[row])));
      if (current.bound > best.bound) best = current;
      if (best.bound >= relaxed.objective - 1e-6 * Math.abs(relaxed.objective)) return;
    }
  });
  return best;
}

import { type CrewShop, indices, setupTime } from '../../solver/methods/setup-crew/shop.ts';
import type { Random } from '../../solver/search/random.ts';

const FRUITLESS_PERTURBATIONS = 100;
const MOST_PERTURBING_SWAPS = 3;

/**
 * The modified decoder of Silva, Teixeira and Subramanian: the first jobs take a machine each, and every other goes
 * where it ends first. It gives up at `cutoff`.
 */
export function decoderFor(shop: CrewShop): (order: Int32Array, cutoff?: number) => number {
  const { machineCount, jobCount, duration } = shop;
  const setups = Float64Array.from({ length: jobCount ** 2 }, (_, arc) =>
    setupTime(shop, Math.floor(arc / jobCount), arc % jobCount),
  );
  const machineEnd = new Float64Array(machineCount);
  const lastJob = new Int32Array(machineCount);
  return (order, cutoff = Infinity) => {
    let serverFree = 0;
    let makespan = 0;
    for (let position = 0; position < jobCount && makespan < cutoff; position++) {
      const job = order[position];
      let chosen = position;
      let start = 0;
      if (position >= machineCount) {
        start = Infinity;
        for (let machine = 0; machine < machineCount; machine++) {
          const ready = Math.max(machineEnd[machine], serverFree) + setups[lastJob[machine] * jobCount + job];
          if (ready >= start) continue;
          start = ready;
          chosen = machine;
        }
        serverFree = start;
      }
      lastJob[chosen] = job;
      machineEnd[chosen] = start + duration[job];
      makespan = Math.max(makespan, machineEnd[chosen]);
    }
    return makespan;
  };
}

function swap(order: Int32Array, first: number, second: number): void {
  const job = order[first];
  order[first] = order[second];
  order[second] = job;
}

/** Their iterated local search. Where they stop after ten random starts, it starts again until the time is up. */
export function iteratedLocalSearch(shop: CrewShop, seconds: number, random: Random): number {
  const { jobCount, machineCount } = shop;
  const decode = decoderFor(shop);
  const deadline = performance.now() + 1000 * seconds;
  const hasTime = (): boolean => performance.now() < deadline;

  /** Takes the first swap that improves, and scans again from the start. */
  function descend(order: Int32Array): number {
    let makespan = decode(order);
    for (let first = 0; first < jobCount - 1 && hasTime(); first++) {
      for (let second = Math.max(machineCount, first + 1); second < jobCount; second++) {
        swap(order, first, second);
        const swapped = decode(order, makespan);
        if (swapped < makespan) {
          makespan = swapped;
          first = -1;
          break;
        }
        swap(order, first, second);
      }
    }
    return makespan;
  }

  let best = Infinity;
  do {
    let order = random.shuffle(Int32Array.from(indices(jobCount)));
    let makespan = descend(order);
    for (let fruitless = 0; fruitless < FRUITLESS_PERTURBATIONS && hasTime(); fruitless++) {
      const perturbed = order.slice();
      for (let swaps = random.integer(1, MOST_PERTURBING_SWAPS); swaps > 0; swaps--)
        swap(perturbed, random.below(jobCount), random.below(jobCount));
      const descended = descend(perturbed);
      if (descended < makespan) [order, makespan, fruitless] = [perturbed, descended, -1];
    }
    best = Math.min(best, makespan);
  } while (hasTime());
  return best;
}

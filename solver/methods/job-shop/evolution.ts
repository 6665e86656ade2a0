import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { chainsAfter, shortestDurations, type ShopModel, type ShopSolution } from './model.ts';
import { NONE, ShopGraph } from './shop-graph.ts';
import { TabuSearch } from './tabu-search.ts';

/** Zero lengths are searched as this, since the tabu search needs positive ones. */
const SHORTEST_DURATION = 1e-7;

const POPULATION = 8;
/** Moves without a record after which a tabu search ends. */
const PATIENCE = 1500;

interface Member {
  makespan: number;
  machineOf: Int32Array;
  end: Float64Array;
}

/** Takes the operations with most work behind them first, each to a machine where it is quick and ends early. */
function dispatch(model: ShopModel, random: Random): ShopSolution {
  const { eligible, duration, machines, predecessors, release, setup } = model;
  const lengths = shortestDurations(model).map((length) => length * random.uniform(0.5, 1.5));
  const chain = chainsAfter(model, lengths).map((rest, operation) => rest + lengths[operation]);
  const order = Int32Array.from(chain.keys()).sort((first, second) => chain[second] - chain[first]);
  const machineOf = new Int32Array(order.length);
  const end = new Float64Array(order.length);
  const last = new Int32Array(machines).fill(NONE);
  const thrift = random.uniform(0, 4);
  for (const operation of order) {
    const ready = predecessors[operation].reduce((latest, before) => Math.max(latest, end[before]), release[operation]);
    let best = Infinity;
    for (const machine of eligible[operation]) {
      const changeover = setup?.(machine, last[machine], operation) ?? 0;
      const length = duration[operation * machines + machine];
      const finish = Math.max(ready, (last[machine] === NONE ? 0 : end[last[machine]]) + changeover) + length;
      if (finish + thrift * (changeover + length) >= best) continue;
      best = finish + thrift * (changeover + length);
      machineOf[operation] = machine;
      end[operation] = finish;
    }
    last[machineOf[operation]] = operation;
  }
  return { order, machineOf };
}

/** A solution between two others. A blend of their end times respects every precedence that both do. */
function blend(mother: Member, father: Member, random: Random): ShopSolution {
  const share = random.uniform(0.3, 0.7);
  const time = mother.end.map((end, operation) => share * end + (1 - share) * father.end[operation]);
  return {
    order: Int32Array.from(time.keys()).sort((first, second) => time[first] - time[second]),
    machineOf: mother.machineOf.map((machine, operation) =>
      random.chance(share) ? machine : father.machineOf[operation],
    ),
  };
}

/** Tabu searches from the incumbent and from dispatched schedules, then from blends of the best results. */
export function evolveShop(model: ShopModel, incumbent: Incumbent<ShopSolution>, budget: Budget, random: Random): void {
  const positive = { ...model, duration: model.duration.map((length) => Math.max(length, SHORTEST_DURATION)) };
  const graph = new ShopGraph(positive);
  const search = new TabuSearch(graph, random);
  const report = (): boolean => {
    incumbent.consider(graph.makespan, () => graph.save());
    return !incumbent.settled();
  };
  const population: Member[] = [];
  let stalled = 0;
  do {
    const [mother, father] = random.shuffle([...population]);
    if (population.length === 0) graph.load(incumbent.solution ?? dispatch(positive, random));
    else graph.load(population.length < POPULATION ? dispatch(positive, random) : blend(mother, father, random));
    if (!report()) return;
    search.thrift = random.uniform(0, 1);
    search.run(PATIENCE, budget, report);
    const child = { makespan: graph.makespan, machineOf: graph.machineOf.slice(), end: graph.end.slice() };
    const full = population.length === POPULATION;
    stalled = full && child.makespan >= population.at(-1)!.makespan ? stalled + 1 : 0;
    population.unshift(child);
    population.sort((first, second) => first.makespan - second.makespan);
    if (full) population.pop();
    // A population that has stopped improving keeps only its best.
    if (stalled > 3 * POPULATION) population.length = 1;
  } while (!incumbent.settled() && !budget.expired());
}

/** Operations with precedences, each on one of several machines. Times count from 0. */
export interface ShopModel {
  machines: number;
  /** By operation: the machines that can run it. */
  eligible: number[][];
  /** `duration[operation * machines + machine]` */
  duration: Float64Array;
  release: Float64Array;
  /** By operation: those that must end first. */
  predecessors: number[][];
  /** The setup before an operation; `previous` is -1 at the start. Absent if no setup takes time. */
  setup?: (machine: number, previous: number, operation: number) => number;
}

export interface ShopSolution {
  /** All operations, each after its predecessors. Every machine keeps this order. */
  order: Int32Array;
  machineOf: Int32Array;
}

export function successorsOf({ predecessors }: ShopModel): number[][] {
  const successors = predecessors.map((): number[] => []);
  predecessors.forEach((earlier, operation) => earlier.forEach((before) => successors[before].push(operation)));
  return successors;
}

/** The operations, each after its predecessors. */
export function precedenceOrder(model: ShopModel): number[] {
  const successors = successorsOf(model);
  const waiting = model.predecessors.map((earlier) => earlier.length);
  const order = [...waiting.keys()].filter((operation) => waiting[operation] === 0);
  for (const operation of order)
    for (const later of successors[operation]) if (--waiting[later] === 0) order.push(later);
  return order;
}

export function shortestDurations({ eligible, duration, machines }: ShopModel): number[] {
  return eligible.map((choices, operation) =>
    Math.min(...choices.map((machine) => duration[operation * machines + machine])),
  );
}

/** By operation: the longest chain of `lengths` that must follow it. */
export function chainsAfter(model: ShopModel, lengths: number[]): Float64Array {
  const chain = new Float64Array(lengths.length);
  for (const operation of precedenceOrder(model).reverse()) {
    for (const before of model.predecessors[operation]) {
      chain[before] = Math.max(chain[before], lengths[operation] + chain[operation]);
    }
  }
  return chain;
}

/** A cycle through all stops. A solution gives each stop's successor. */
export interface TourModel {
  stops: number;
  /** `cost[from * stops + to]`; Infinity forbids, as it does on the diagonal. */
  cost: Float64Array;
}

export function lengthOf({ stops, cost }: TourModel, successor: Int32Array): number {
  let length = 0;
  for (let stop = 0; stop < stops; stop++) length += cost[stop * stops + successor[stop]];
  return length;
}

/** The cycles that a list of successors forms. The first starts at stop 0. */
export function cyclesOf(successor: Int32Array): number[][] {
  const seen = new Uint8Array(successor.length);
  const cycles = [];
  for (let start = 0; start < successor.length; start++) {
    if (seen[start]) continue;
    const cycle = [];
    for (let stop = start; !seen[stop]; stop = successor[stop]) {
      seen[stop] = 1;
      cycle.push(stop);
    }
    cycles.push(cycle);
  }
  return cycles;
}

export function successorsAlong(order: ArrayLike<number>): Int32Array {
  const successor = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) successor[order[place]] = order[(place + 1) % order.length];
  return successor;
}

export function inverseOf(successor: Int32Array): Int32Array {
  const predecessor = new Int32Array(successor.length);
  for (let stop = 0; stop < successor.length; stop++) predecessor[successor[stop]] = stop;
  return predecessor;
}

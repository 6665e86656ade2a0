import type { Assignment } from '../../algorithms/assignment.ts';
import type { Random } from '../../search/random.ts';
import { cyclesOf, inverseOf, type TourModel } from './model.ts';

const NEIGHBOURS = 10;
const GAIN = 1e-7;

/**
 * Moves on tours. They see costs less the assignment's duals, which rank tours alike but tell far better which arcs
 * are promising. Forbidden arcs cost more than any tour that avoids them.
 */
export class TourMoves {
  readonly reduced: TourModel;
  /** By stop: its most promising successors, best first. */
  private readonly near: number[][];
  private readonly everyStop: number[];
  private readonly random: Random;

  constructor({ stops, cost }: TourModel, { rowDual, columnDual }: Assignment, random: Random) {
    const slack = cost.map((length, arc) => length - rowDual[Math.floor(arc / stops)] - columnDual[arc % stops]);
    const penalty = stops * slack.reduce((most, length) => (length < Infinity && length > most ? length : most), 1);
    this.reduced = { stops, cost: slack.map((length) => Math.min(length, penalty)) };
    this.random = random;
    this.everyStop = [...Array(stops).keys()];
    this.near = this.everyStop.map((from) => {
      const row = slack.subarray(from * stops, (from + 1) * stops);
      const limit = row.toSorted()[Math.min(NEIGHBOURS, stops - 1)];
      const close = random.shuffle(this.everyStop.filter((to) => row[to] <= limit && row[to] < Infinity));
      return close.sort((first, second) => row[first] - row[second]).slice(0, NEIGHBOURS);
    });
  }

  /** A tour that mostly takes one of the nearest open stops. */
  wander(): Int32Array {
    const { random, near } = this;
    const successor = new Int32Array(near.length).fill(-1);
    const spare = random.shuffle([...this.everyStop]);
    const start = spare.pop()!;
    let from = start;
    for (let left = near.length - 1; left > 0; left--) {
      successor[from] = start;
      let to = near[from].find((stop) => successor[stop] < 0 && random.chance(0.7));
      while (to === undefined || successor[to] >= 0) to = spare.pop();
      successor[from] = to;
      from = to;
    }
    successor[from] = start;
    return successor;
  }

  /** Joins cycles into one tour, the smallest first, each by the cheapest exchange of two arcs (Karp). */
  patch(successor: Int32Array, thorough = false): void {
    const { stops, cost } = this.reduced;
    const cycles = cyclesOf(successor);
    if (cycles.length === 1) return;
    const predecessor = inverseOf(successor);
    const cycleOf = new Int32Array(stops);
    cycles.forEach((cycle, index) => cycle.forEach((stop) => (cycleOf[stop] = index)));
    const open = new Set(cycles);
    while (open.size > 1) {
      let smallest = this.everyStop;
      for (const cycle of open) if (cycle.length < smallest.length) smallest = cycle;
      const best = { change: Infinity, from: 0, to: 0 };
      for (let everywhere = thorough; best.change === Infinity; everywhere = true) {
        for (const from of smallest) {
          for (const to of everywhere ? this.everyStop : this.near[from]) {
            if (cycleOf[to] === cycleOf[from]) continue;
            const change =
              cost[from * stops + to] -
              cost[from * stops + successor[from]] +
              cost[predecessor[to] * stops + successor[from]] -
              cost[predecessor[to] * stops + to];
            if (change < best.change) Object.assign(best, { change, from, to });
          }
        }
      }
      const [other, freed] = [predecessor[best.to], successor[best.from]];
      successor[other] = freed;
      predecessor[freed] = other;
      successor[best.from] = best.to;
      predecessor[best.to] = best.from;
      const host = cycleOf[best.to];
      for (const stop of smallest) cycleOf[stop] = host;
      cycles[host].push(...smallest);
      open.delete(smallest);
    }
  }

  /** Lets two neighbouring stretches trade places while that gains. It is the one 3-opt move that reverses nothing. */
  descend(successor: Int32Array): void {
    const { stops, cost } = this.reduced;
    const predecessor = inverseOf(successor);
    const place = new Int32Array(stops);
    const renumber = (): void => {
      for (let count = 0, stop = 0; count < stops; count++, stop = successor[stop]) place[stop] = count;
    };
    const improveAt = (anchor: number): number[] | undefined => {
      const firstStart = successor[anchor];
      const distance = (stop: number): number => (place[stop] - place[firstStart] + stops) % stops;
      for (const secondStart of this.near[anchor]) {
        const opened = cost[anchor * stops + firstStart] - cost[anchor * stops + secondStart];
        if (opened <= GAIN) return;
        const firstEnd = predecessor[secondStart];
        for (const rest of this.near[firstEnd]) {
          const gain = opened + cost[firstEnd * stops + secondStart] - cost[firstEnd * stops + rest];
          if (gain <= GAIN) break;
          if (distance(rest) <= distance(secondStart)) continue;
          const secondEnd = predecessor[rest];
          const closed = gain + cost[secondEnd * stops + rest] - cost[secondEnd * stops + firstStart];
          if (closed <= GAIN * (1 + gain)) continue;
          [successor[anchor], successor[secondEnd], successor[firstEnd]] = [secondStart, firstStart, rest];
          return [anchor, secondEnd, firstEnd];
        }
      }
    };

    renumber();
    const pending = this.random.shuffle([...this.everyStop]);
    for (const anchor of pending) {
      const rewired = improveAt(anchor);
      if (!rewired) continue;
      for (const stop of rewired) predecessor[successor[stop]] = stop;
      pending.push(...rewired);
      renumber();
    }
  }
}

import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import type { ShopSolution } from './model.ts';
import { NONE, type ShopGraph } from './shop-graph.ts';

/** Tabu pairs of operations are hashed into this many slots. A collision merely forbids one more move. */
const PAIR_SLOTS = 1 << 16;
const OPERATIONS_PER_CLOCK_CHECK = 20_000;

/**
 * Tabu search that moves an operation of a critical path along its machine or onto another. Moves are priced from the
 * longest paths without being made (Balas and Vazacopoulos; Mastrolilli and Gambardella).
 *
 * Durations must be positive. Then an operation that ends after another is ready cannot lead to it, nor can one whose
 * tail exceeds another's job tail follow from it, and those two tests keep the graph free of cycles.
 */
export class TabuSearch {
  /** How much a minute more of machine time counts against a move. */
  thrift = 0;
  private readonly graph: ShopGraph;
  private readonly random: Random;
  private readonly path: Int32Array;
  private readonly pairTabu = new Int32Array(PAIR_SLOTS);
  private readonly machineTabu: Int32Array;
  private iteration = 0;
  private record = Infinity;
  private readonly choice = { score: Infinity, ties: 0, operation: NONE, machine: 0, previous: NONE };

  constructor(graph: ShopGraph, random: Random) {
    this.graph = graph;
    this.random = random;
    this.path = new Int32Array(graph.end.length);
    this.machineTabu = new Int32Array(graph.model.duration.length);
  }

  /** Searches until `patience` moves bring no record, or `onRecord` returns false, and leaves the graph at the record. */
  run(patience: number, budget: Budget, onRecord: () => boolean): void {
    const { graph } = this;
    const movesPerCheck = Math.ceil(OPERATIONS_PER_CLOCK_CHECK / this.path.length);
    let best: ShopSolution = graph.save();
    this.record = graph.makespan;
    for (let left = patience; left > 0; left--) {
      if (++this.iteration % movesPerCheck === 0 && budget.expired()) break;
      if (!this.step()) break;
      if (graph.makespan >= this.record - 1e-9) continue;
      this.record = graph.makespan;
      best = graph.save();
      left = onRecord() ? patience : 0;
    }
    graph.load(best);
  }

  private step(): boolean {
    const { graph, path, choice } = this;
    const size = graph.criticalPath(path, this.random);
    choice.score = Infinity;
    for (let blockEnd = 0, blockStart = 0; blockEnd < size; blockEnd = ++blockStart) {
      while (blockStart + 1 < size && graph.previous[path[blockStart]] === path[blockStart + 1]) blockStart++;
      for (let index = blockEnd; index <= blockStart; index++) {
        const operation = path[index];
        // Without setups, reordering the inside of a block cannot shorten the path.
        const pinned = !graph.model.setup;
        if (index > blockEnd) this.tryLater(operation, pinned && index < blockStart ? index - blockEnd : 1);
        if (index < blockStart) this.tryEarlier(operation, pinned && index > blockEnd ? blockStart - index : 1);
        const machines = graph.model.eligible[operation];
        for (let option = 0; option < machines.length; option++) {
          if (machines[option] !== graph.machineOf[operation]) this.tryMachine(operation, machines[option]);
        }
      }
    }
    if (choice.score === Infinity) return false;
    this.forbidReturn(size);
    graph.move(choice.operation, choice.machine, choice.previous);
    return true;
  }

  /** Prices moving the operation behind at least `fewest` of those that follow it on its machine. */
  private tryLater(operation: number, fewest: number): void {
    const { graph } = this;
    const { next, tail, jobTail, length } = graph;
    const machine = graph.machineOf[operation];
    let previous = graph.previous[operation];
    let end = previous === NONE ? 0 : graph.end[previous];
    let longest = 0;
    let tabu = false;
    for (let other = next[operation], passed = 1; other !== NONE && tail[other] > jobTail[operation]; passed++) {
      end = graph.startAfter(machine, previous, end, other) + length[other];
      longest = Math.max(longest, end + jobTail[other]);
      if (longest > this.choice.score) return;
      tabu ||= this.pairTabu[this.slotOf(other, operation)] > this.iteration;
      previous = other;
      other = next[other];
      if (passed < fewest) continue;
      const rest = graph.restBefore(machine, operation, other, other === NONE ? 0 : tail[other]);
      const through = graph.startAfter(machine, previous, end, operation) + length[operation] + rest;
      this.weigh(Math.max(longest, through), 0, tabu, operation, machine, previous);
    }
  }

  private tryEarlier(operation: number, fewest: number): void {
    const { graph } = this;
    const { previous, end, ready, length } = graph;
    const machine = graph.machineOf[operation];
    let next = graph.next[operation];
    let tail = next === NONE ? 0 : graph.tail[next];
    let longest = 0;
    let tabu = false;
    for (let other = previous[operation], passed = 1; other !== NONE && end[other] > ready[operation]; passed++) {
      tail = length[other] + graph.restBefore(machine, other, next, tail);
      longest = Math.max(longest, ready[other] + tail);
      if (longest > this.choice.score) return;
      tabu ||= this.pairTabu[this.slotOf(operation, other)] > this.iteration;
      next = other;
      other = previous[other];
      if (passed < fewest) continue;
      const start = graph.startAfter(machine, other, other === NONE ? 0 : end[other], operation);
      const through = start + length[operation] + graph.restBefore(machine, operation, next, tail);
      this.weigh(Math.max(longest, through), 0, tabu, operation, machine, other);
    }
  }

  private tryMachine(operation: number, machine: number): void {
    const { graph } = this;
    const { end, tail, ready, jobTail } = graph;
    const pair = operation * graph.model.machines + machine;
    const length = graph.model.duration[pair];
    const surcharge = this.thrift * (length - graph.length[operation]);
    if (ready[operation] + length + jobTail[operation] + surcharge > this.choice.score) return;
    const tabu = this.machineTabu[pair] > this.iteration;
    for (let previous = NONE, next = graph.first[machine]; ; previous = next, next = graph.next[next]) {
      if (next !== NONE && end[next] <= ready[operation]) continue;
      const start = graph.startAfter(machine, previous, previous === NONE ? 0 : end[previous], operation);
      const through = start + length + graph.restBefore(machine, operation, next, next === NONE ? 0 : tail[next]);
      this.weigh(through, surcharge, tabu, operation, machine, previous);
      if (next === NONE || tail[next] <= jobTail[operation]) return;
    }
  }

  /** A tabu move that promises no record is still made if nothing else can be, and then at random. */
  private weigh(
    path: number,
    surcharge: number,
    tabu: boolean,
    operation: number,
    machine: number,
    previous: number,
  ): void {
    const { choice } = this;
    const score = tabu && path >= this.record ? Number.MAX_VALUE : path + surcharge;
    if (score > choice.score) return;
    choice.ties = score < choice.score ? 1 : choice.ties + 1;
    if (choice.ties > 1 && this.random.below(choice.ties) > 0) return;
    choice.score = score;
    choice.operation = operation;
    choice.machine = machine;
    choice.previous = previous;
  }

  private forbidReturn(pathSize: number): void {
    const { graph, random, pairTabu } = this;
    const { operation, machine, previous } = this.choice;
    const until = this.iteration + 2 + random.below(pathSize + 8);
    if (machine !== graph.machineOf[operation]) {
      this.machineTabu[operation * graph.model.machines + graph.machineOf[operation]] = until;
    } else if (previous !== NONE && graph.end[previous] > graph.end[operation]) {
      for (let other = previous; other !== operation; other = graph.previous[other]) {
        pairTabu[this.slotOf(operation, other)] = until;
      }
    } else {
      for (let other = graph.previous[operation]; other !== previous; other = graph.previous[other]) {
        pairTabu[this.slotOf(other, operation)] = until;
      }
    }
  }

  private slotOf(earlier: number, later: number): number {
    return (Math.imul(earlier, this.path.length | 1) + later) & (PAIR_SLOTS - 1);
  }
}

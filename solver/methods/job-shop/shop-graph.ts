import type { Random } from '../../search/random.ts';
import { successorsOf, type ShopModel, type ShopSolution } from './model.ts';

export const NONE = -1;

/** Lists of operations, flattened: those of `operation` are `items[from[operation]]` up to `from[operation + 1]`. */
function flatten(lists: number[][]): { from: Int32Array; items: Int32Array } {
  const from = new Int32Array(lists.length + 1);
  lists.forEach((list, operation) => (from[operation + 1] = from[operation] + list.length));
  return { from, items: Int32Array.from(lists.flat()) };
}

/** The disjunctive graph of one solution, with the longest paths into and out of every operation. */
export class ShopGraph {
  readonly model: ShopModel;
  readonly machineOf: Int32Array;
  readonly length: Float64Array;
  /** Each machine's operations, as a linked list. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** When the release and the predecessors let it start. */
  readonly ready: Float64Array;
  readonly end: Float64Array;
  /** The longest path that starts with one of its successors. */
  readonly jobTail: Float64Array;
  /** The longest path that starts with it. */
  readonly tail: Float64Array;
  makespan = 0;
  private readonly setupOf: Float64Array;
  private readonly order: Int32Array;
  private readonly predecessors: ReturnType<typeof flatten>;
  private readonly successors: ReturnType<typeof flatten>;
  private readonly waiting: Int32Array;

  constructor(model: ShopModel) {
    const count = model.eligible.length;
    const integers = (): Int32Array => new Int32Array(count);
    const times = (): Float64Array => new Float64Array(count);
    this.model = model;
    this.first = new Int32Array(model.machines);
    this.machineOf = integers();
    this.next = integers();
    this.previous = integers();
    this.order = integers();
    this.waiting = integers();
    this.length = times();
    this.ready = times();
    this.end = times();
    this.jobTail = times();
    this.tail = times();
    this.setupOf = times();
    this.predecessors = flatten(model.predecessors);
    this.successors = flatten(successorsOf(model));
  }

  setup(machine: number, previous: number, operation: number): number {
    return this.model.setup ? this.model.setup(machine, previous, operation) : 0;
  }

  /** When `operation` could start on the machine right after `previous`, which ends at `previousEnd`. */
  startAfter(machine: number, previous: number, previousEnd: number, operation: number): number {
    const free = previousEnd + this.setup(machine, previous, operation);
    return free > this.ready[operation] ? free : this.ready[operation];
  }

  /** The longest path after `operation` if it stood right before `next`, whose own path is `nextTail`. */
  restBefore(machine: number, operation: number, next: number, nextTail: number): number {
    const onMachine = next === NONE ? 0 : this.setup(machine, operation, next) + nextTail;
    return onMachine > this.jobTail[operation] ? onMachine : this.jobTail[operation];
  }

  load({ order, machineOf }: ShopSolution): void {
    this.first.fill(NONE);
    for (const operation of order.toReversed()) this.link(operation, machineOf[operation], NONE);
    this.evaluate();
  }

  save(): ShopSolution {
    return { order: this.order.slice(), machineOf: this.machineOf.slice() };
  }

  /** Puts the operation on a machine right after `previous`. The caller sees to it that no cycle forms. */
  move(operation: number, machine: number, previous: number): void {
    this.join(this.machineOf[operation], this.previous[operation], this.next[operation]);
    this.link(operation, machine, previous);
    this.evaluate();
  }

  /** Writes a longest path, last operation first, and returns its size. Ties are broken at random. */
  criticalPath(path: Int32Array, random: Random): number {
    const { end, previous, ready, setupOf, predecessors } = this;
    let operation = NONE;
    for (let other = 0, ties = 0; other < end.length; other++) {
      if (end[other] === this.makespan && random.below(++ties) === 0) operation = other;
    }
    let size = 0;
    while (operation !== NONE) {
      path[size++] = operation;
      const before = previous[operation];
      const free = before === NONE ? -1 : end[before] + setupOf[operation];
      let cause = free >= ready[operation] ? before : NONE;
      let ties = cause === NONE ? 0 : 1;
      for (let arc = predecessors.from[operation]; arc < predecessors.from[operation + 1]; arc++) {
        const other = predecessors.items[arc];
        if (end[other] >= Math.max(free, ready[operation]) && random.below(++ties) === 0) cause = other;
      }
      operation = cause;
    }
    return size;
  }

  private link(operation: number, machine: number, previous: number): void {
    const { duration, machines } = this.model;
    this.machineOf[operation] = machine;
    this.length[operation] = duration[operation * machines + machine];
    this.join(machine, operation, previous === NONE ? this.first[machine] : this.next[previous]);
    this.join(machine, previous, operation);
  }

  private join(machine: number, previous: number, next: number): void {
    if (previous === NONE) this.first[machine] = next;
    else this.next[previous] = next;
    if (next === NONE) return;
    this.previous[next] = previous;
    this.setupOf[next] = this.setup(machine, previous, next);
  }

  private evaluate(): void {
    const { order, waiting, previous, next, ready, end, length, setupOf, tail, jobTail } = this;
    const { from, items } = this.successors;
    const incoming = this.predecessors.from;
    let queued = 0;
    ready.set(this.model.release);
    for (let operation = 0; operation < order.length; operation++) {
      waiting[operation] = incoming[operation + 1] - incoming[operation] + (previous[operation] === NONE ? 0 : 1);
      if (waiting[operation] === 0) order[queued++] = operation;
    }
    let makespan = 0;
    for (let place = 0; place < queued; place++) {
      const operation = order[place];
      const free = (previous[operation] === NONE ? 0 : end[previous[operation]]) + setupOf[operation];
      const finish = (free > ready[operation] ? free : ready[operation]) + length[operation];
      end[operation] = finish;
      if (finish > makespan) makespan = finish;
      for (let arc = from[operation]; arc < from[operation + 1]; arc++) {
        const later = items[arc];
        if (finish > ready[later]) ready[later] = finish;
        if (--waiting[later] === 0) order[queued++] = later;
      }
      if (next[operation] !== NONE && --waiting[next[operation]] === 0) order[queued++] = next[operation];
    }
    if (queued < order.length) throw new Error('The machine orders form a cycle.');
    this.makespan = makespan;

    for (let place = order.length - 1; place >= 0; place--) {
      const operation = order[place];
      let rest = 0;
      for (let arc = from[operation]; arc < from[operation + 1]; arc++)
        if (tail[items[arc]] > rest) rest = tail[items[arc]];
      jobTail[operation] = rest;
      const behind = next[operation];
      if (behind !== NONE && setupOf[behind] + tail[behind] > rest) rest = setupOf[behind] + tail[behind];
      tail[operation] = length[operation] + rest;
    }
  }
}

import { NONE, type Operation, type Problem } from '../../plan/problem.ts';

type Setting = Int32Array | Float64Array;

/**
 * What the general search decides: each machine's operations as a linked ring, and the settings by which the
 * dispatcher departs from first come, first served. Changes are journalled until they are kept or undone.
 *
 * Nodes below `operationCount` are operations; the others are the rings' heads, one for each machine.
 */
export class Lanes {
  readonly operationCount: number;
  /** These three are by node. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly machineOf: Int32Array;
  /** By step: minutes by which it queues later, or earlier, than it is ready. */
  readonly patience: Float64Array;
  /** By step: the server who must take it, or NONE. */
  readonly serverOf: Int32Array;
  /** By operation, or by machine where crews are fixed. */
  readonly crews: Int32Array;
  /** By job: every lane rises by it, where the plan asks for one common order. */
  readonly jobRank: Float64Array;
  /** By operation: when its run starts and ends, as last timed or as a trial expects. Moves find places by them. */
  readonly startsAt: Float64Array;
  readonly endsAt: Float64Array;
  /** The nodes behind which something has changed. */
  readonly touched: number[] = [];

  /** Triples of first node, last node, and the node that they used to follow. */
  readonly relocations: number[] = [];

  private readonly problem: Problem;
  private readonly changedSettings: Setting[] = [];
  /** Pairs of index and former value. */
  private readonly formerValues: number[] = [];

  constructor(problem: Problem) {
    const nodes = problem.operations.length + problem.machines.length;
    this.problem = problem;
    this.operationCount = problem.operations.length;
    this.next = new Int32Array(nodes);
    this.previous = new Int32Array(nodes);
    this.machineOf = new Int32Array(nodes);
    this.patience = new Float64Array(problem.operationOfStep.length);
    this.serverOf = new Int32Array(problem.operationOfStep.length);
    this.crews = new Int32Array(problem.fixedCrews ? problem.machines.length : problem.operations.length);
    this.startsAt = new Float64Array(problem.operations.length);
    this.endsAt = new Float64Array(problem.operations.length);
    this.jobRank = new Float64Array(problem.jobs.length);
  }

  head(machine: number): number {
    return this.operationCount + machine;
  }

  isHead(node: number): boolean {
    return node >= this.operationCount;
  }

  /** Starts afresh from these machine orders, first come, first served. */
  load(orders: readonly number[][]): void {
    orders.forEach((order, machine) => {
      let last = this.head(machine);
      for (const node of [...order, last]) {
        this.link(last, node);
        this.machineOf[node] = machine;
        last = node;
      }
    });
    this.patience.fill(0);
    this.serverOf.fill(NONE);
    this.keep();
  }

  orders(): number[][] {
    return this.problem.machines.map(({ index }) => {
      const order: number[] = [];
      for (let node = this.next[this.head(index)]; !this.isHead(node); node = this.next[node]) order.push(node);
      return order;
    });
  }

  crewOf(operation: Operation): number {
    const largest = operation.durationByWorkers?.length;
    if (largest === undefined) return 0;
    return Math.min(largest, this.crews[this.problem.fixedCrews ? this.machineOf[operation.index] : operation.index]);
  }

  /** Moves the stretch from `first` to `last` behind `after`, which must lie outside it. */
  relocate(first: number, last: number, after: number): void {
    const before = this.previous[first];
    if (before === after) return;
    this.relocations.push(first, last, before);
    this.touched.push(before, after);
    const { operations } = this.problem;
    this.set(this.patience, operations[first].setupStep, 0);
    if (this.machineOf[after] !== this.machineOf[first] && this.problem.servers.length > 1) {
      for (let node = first; node !== this.next[last]; node = this.next[node]) this.freeServers(operations[node]);
    }
    this.splice(first, last, after);
  }

  /** Changes a setting that first matters at `operation`. */
  adjust(setting: Setting, index: number, value: number, operation: number): void {
    this.set(setting, index, value);
    this.touched.push(this.previous[operation]);
  }

  undo(): void {
    const { relocations, changedSettings, formerValues } = this;
    for (let entry = relocations.length - 3; entry >= 0; entry -= 3) {
      this.splice(relocations[entry], relocations[entry + 1], relocations[entry + 2]);
    }
    for (let entry = changedSettings.length - 1; entry >= 0; entry--) {
      changedSettings[entry][formerValues[2 * entry]] = formerValues[2 * entry + 1];
    }
    this.keep();
  }

  keep(): void {
    // Popping keeps each journal's storage, which setting its length to 0 would free.
    while (this.touched.length > 0) this.touched.pop();
    while (this.relocations.length > 0) this.relocations.pop();
    while (this.changedSettings.length > 0) this.changedSettings.pop();
    while (this.formerValues.length > 0) this.formerValues.pop();
  }

  /** A journalled write that by itself changes no time. */
  set(setting: Setting, index: number, value: number): void {
    if (setting[index] === value) return;
    this.changedSettings.push(setting);
    this.formerValues.push(index, setting[index]);
    setting[index] = value;
  }

  private freeServers({ setupStep, loads }: Operation): void {
    this.set(this.serverOf, setupStep, NONE);
    for (let load = 0; load < loads.length; load++) this.set(this.serverOf, loads[load].step, NONE);
  }

  private splice(first: number, last: number, after: number): void {
    const { next, previous, machineOf } = this;
    this.link(previous[first], next[last]);
    this.link(last, next[after]);
    this.link(after, first);
    const machine = machineOf[after];
    if (machineOf[first] === machine) return;
    for (let node = first; node !== next[last]; node = next[node]) machineOf[node] = machine;
  }

  private link(before: number, after: number): void {
    this.next[before] = after;
    this.previous[after] = before;
  }
}

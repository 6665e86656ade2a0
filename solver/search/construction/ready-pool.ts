import { MinHeap } from '../../algorithms/min-heap.ts';
import type { Machine, Operation, Problem } from '../../plan/problem.ts';
import type { PriorityRule } from './priority-rule.ts';

/** Up to this many operations, a machine compares all that are ready; beyond, only the first of each group. */
const COMPARE_ALL_LIMIT = 700;

/** Ready operations of one family that can run on the same machines, by the rule's rank. */
export interface Group {
  operations: MinHeap;
  shelf: Shelf;
  /** Its place on the shelf, while it has operations. */
  slot: number;
}

/** The groups that are not empty, of one list of machines. */
export interface Shelf {
  machines: Machine[];
  groups: Group[];
}

/** The operations that a dispatch rule may choose from. Grouping keeps a choice's cost apart from the number of jobs. */
export class ReadyPool {
  /** By machine. */
  readonly shelvesOf: Shelf[][];
  /** By family. */
  readonly familyWork: Float64Array;
  private readonly operations: Operation[];
  private readonly rule: PriorityRule;
  private readonly groupOf: Group[] = [];

  constructor(problem: Problem, rule: PriorityRule) {
    this.operations = problem.operations;
    this.rule = rule;
    this.shelvesOf = problem.machines.map(() => []);
    this.familyWork = new Float64Array(problem.families.length);
    for (const [machines, operations] of Map.groupBy(problem.open, (operation) => operation.machines)) {
      const shelf: Shelf = { machines, groups: [] };
      for (const machine of machines) this.shelvesOf[machine.index].push(shelf);
      const hasTables = machines.some((machine) => machine.table);
      const keyOf = ({ index, family, setup }: Operation): number =>
        problem.open.length <= COMPARE_ALL_LIMIT ? index : 2 * (hasTables ? family : 0) + Number(setup > 0);
      for (const members of Map.groupBy(operations, keyOf).values()) {
        const group: Group = { operations: new MinHeap(), shelf, slot: 0 };
        for (const { index } of members) this.groupOf[index] = group;
      }
    }
  }

  add(operation: Operation): Shelf {
    const group = this.groupOf[operation.index];
    if (group.operations.size === 0) group.slot = group.shelf.groups.push(group) - 1;
    group.operations.push(operation.index, this.rule.rank(operation));
    this.familyWork[operation.family] += this.rule.work[operation.index];
    return group.shelf;
  }

  /** The first of the operation's group, if any of that is ready. */
  firstBeside(operation: Operation): Operation | undefined {
    const ready = this.groupOf[operation.index]?.operations;
    return ready?.size ? this.operations[ready.peek()] : undefined;
  }

  /** The operation must be the first of its group. */
  take(operation: Operation): void {
    const group = this.groupOf[operation.index];
    group.operations.pop();
    this.familyWork[operation.family] -= this.rule.work[operation.index];
    if (group.operations.size > 0) return;
    const last = group.shelf.groups.pop() as Group;
    if (last !== group) group.shelf.groups[(last.slot = group.slot)] = last;
  }
}

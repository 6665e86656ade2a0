import { sumOf } from '../../../algorithms/arrays.ts';
import type { ChangeoverTable } from '../../../plan/changeover-table.ts';
import { setupTime } from '../../../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../../../plan/problem.ts';

/** What setups take at the least, whatever the order. */
export class LeastSetups {
  /** By family: how many open operations have it. */
  private readonly members: Int32Array;
  /** By table, then family: the shortest changeover from another family that an open operation has. */
  private readonly entries = new Map<ChangeoverTable, Float64Array>();

  constructor(problem: Problem) {
    this.members = new Int32Array(problem.families.length);
    for (const { family } of problem.open) this.members[family]++;
  }

  /** The shortest setup when the operation follows another open one; Infinity if it can follow none. */
  afterAnother(operation: Operation, { table }: Machine): number {
    if (!table) return operation.setup;
    const { family } = operation;
    const within = this.members[family] > 1 ? table.time(family, family) : Infinity;
    return Math.min(within, this.entry(table, family)) + operation.setup;
  }

  anywhere(operation: Operation, machine: Machine): number {
    return Math.min(this.afterAnother(operation, machine), setupTime(operation, machine, machine.family));
  }

  /**
   * For some operations together. A family whose operations are all among them must be changed to at least once,
   * which only a machine's first setup can make cheaper.
   */
  total(operations: readonly Operation[]): number {
    let total = 0;
    const familySavings: number[] = [];
    const machineSavings = new Map<Machine, number>();
    for (const [family, members] of Map.groupBy(operations, (operation) => operation.family)) {
      const machines = new Set([...new Set(members.map((operation) => operation.machines))].flat());
      const least = (time: (table: ChangeoverTable, machine: Machine) => number): number =>
        [...machines].reduce(
          (best, machine) => Math.min(best, machine.table ? time(machine.table, machine) : 0),
          Infinity,
        );
      const asFirst = least((table, machine) => table.time(machine.family, family));
      const asChange = least((table) => this.entry(table, family));
      const asRepeat = this.members[family] > 1 ? least((table) => table.time(family, family)) : Infinity;
      const each = Math.min(asFirst, asChange, asRepeat);
      const once = members.length < this.members[family] ? each : asChange < Infinity ? asChange : asFirst;
      total +=
        sumOf(members.map((operation) => operation.setup)) +
        once +
        (members.length > 1 ? (members.length - 1) * each : 0);
      if (!(asFirst < once)) continue;
      familySavings.push(once - asFirst);
      for (const machine of machines) {
        const saving = once - (machine.table?.time(machine.family, family) ?? 0);
        machineSavings.set(machine, Math.max(machineSavings.get(machine) ?? 0, saving));
      }
    }
    const largest = familySavings.sort((a, b) => b - a).slice(0, machineSavings.size);
    return total - Math.min(sumOf(largest), sumOf([...machineSavings.values()]));
  }

  private entry(table: ChangeoverTable, family: number): number {
    let entries = this.entries.get(table);
    if (!entries) {
      entries = new Float64Array(table.families.reduce((most, one) => Math.max(most, one + 1), 0)).fill(Infinity);
      this.entries.set(table, entries);
      for (const before of table.families.filter((one) => this.members[one] > 0)) {
        for (const after of table.families) {
          if (after !== before) entries[after] = Math.min(entries[after], table.time(before, after));
        }
      }
    }
    return entries[family];
  }
}

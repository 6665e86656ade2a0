import type { ChangeoverTable } from '../../plan/changeover-table.ts';
import { NONE, type Machine, type Operation, type Problem } from '../../plan/problem.ts';
import type { Random } from '../random.ts';

const NEAREST_FAMILIES = 8;

/** Finds operations that are cheap to run next to a given one. Lists are made when first asked for. */
export class Neighbours {
  private readonly membersOf: number[][];
  private readonly nearest = new Map<ChangeoverTable, { before: number[][]; after: number[][] }>();

  constructor(problem: Problem) {
    this.membersOf = problem.families.map(() => []);
    for (const { family, index } of problem.open) this.membersOf[family].push(index);
  }

  /** A random operation of the same family, or of one with a short changeover on that side; NONE if there is none. */
  draw(operation: Operation, machine: Machine, side: 'before' | 'after', random: Random): number {
    const { table } = machine;
    if (!table) return NONE;
    const own = this.membersOf[operation.family];
    if (own.length > 1 && random.chance(0.7)) return random.pick(own);
    const families = this.nearestFamilies(table, operation.family, side);
    if (families.length === 0) return NONE;
    return random.pick(this.membersOf[families[Math.floor(random.next() * random.next() * families.length)]]);
  }

  private nearestFamilies(table: ChangeoverTable, family: number, side: 'before' | 'after'): number[] {
    let lists = this.nearest.get(table);
    if (!lists) this.nearest.set(table, (lists = { before: [], after: [] }));
    return (lists[side][family] ??= this.rankFamilies(table, family, side));
  }

  private rankFamilies(table: ChangeoverTable, family: number, side: 'before' | 'after'): number[] {
    const time = (other: number): number => (side === 'before' ? table.time(other, family) : table.time(family, other));
    return [...table.families]
      .filter((other) => other !== family && this.membersOf[other].length > 0 && time(other) < Infinity)
      .sort((a, b) => time(a) - time(b))
      .slice(0, NEAREST_FAMILIES);
  }
}

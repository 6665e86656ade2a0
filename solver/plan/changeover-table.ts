import type { PlanTable } from './schema.ts';

/** The family of a machine that is set up for nothing, or of a server who has been nowhere. */
export const NO_FAMILY = -1;

/** A changeover or transfer table, asked by the plan-wide family numbers. Infinity forbids. */
export class ChangeoverTable {
  readonly id: string;
  /** The plan-wide numbers of its families. */
  readonly families: Int32Array;
  readonly hasForbidden: boolean;
  readonly hasOverruns: boolean;
  /** By family + 1: the family's row and column. Row 0 holds the times from no family. */
  private readonly slotOf: Int32Array;
  private readonly width: number;
  private readonly times: Float64Array;
  private readonly overruns: Float64Array;

  constructor(source: PlanTable, familyNumber: (family: string) => number) {
    this.id = source.id;
    this.families = Int32Array.from(source.families, familyNumber);
    this.width = source.families.length + 1;
    this.slotOf = new Int32Array(this.families.reduce((most, family) => Math.max(most, family), 0) + 2);
    this.families.forEach((family, index) => (this.slotOf[family + 1] = index + 1));
    this.times = this.flatten([source.first ?? [], ...source.times], Infinity);
    this.overruns = source.overruns ? this.flatten([[], ...source.overruns], 0) : new Float64Array(0);
    this.hasForbidden = this.times.includes(Infinity);
    this.hasOverruns = this.overruns.some((overrun) => overrun > 0);
  }

  has(family: number): boolean {
    return this.slotOf[family + 1] > 0;
  }

  time(before: number, after: number): number {
    return this.times[this.slotOf[before + 1] * this.width + this.slotOf[after + 1]];
  }

  overrun(before: number, after: number): number {
    return this.hasOverruns ? this.overruns[this.slotOf[before + 1] * this.width + this.slotOf[after + 1]] : 0;
  }

  private flatten(rows: (number | null)[][], forNull: number): Float64Array {
    const cells = new Float64Array(this.width * this.width);
    rows.forEach((row, before) => {
      for (let after = 0; after < row.length; after++) cells[before * this.width + after + 1] = row[after] ?? forNull;
    });
    return cells;
  }
}

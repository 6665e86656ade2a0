import type { SparseMatrix } from 'highs';
import type { Term } from './types.ts';

/** Rows or columns that wait to be handed to HiGHS in one call, which is far cheaper than one call each. */
export class PendingVectors {
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly factors: number[] = [];
  /** Where each index was last written. HiGHS refuses an index that comes twice in a vector. */
  private readonly placeOf = new Map<number, number>();

  get count(): number {
    return this.lower.length;
  }

  add(terms: Iterable<Term>, lower: number, upper: number): void {
    const first = this.indices.length;
    for (const [index, factor] of terms) {
      if (factor === 0) continue;
      const place = this.placeOf.get(index) ?? -1;
      if (place >= first) {
        this.factors[place] += factor;
      } else {
        this.placeOf.set(index, this.indices.length);
        this.indices.push(index);
        this.factors.push(factor);
      }
    }
    this.starts.push(this.indices.length);
    this.lower.push(lower);
    this.upper.push(upper);
  }

  pack(shape: Pick<SparseMatrix, 'format' | 'numRows' | 'numCols'>): {
    lower: Float64Array;
    upper: Float64Array;
    matrix: SparseMatrix;
  } {
    return {
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
      matrix: {
        ...shape,
        starts: Int32Array.from(this.starts),
        indices: Int32Array.from(this.indices),
        values: Float64Array.from(this.factors),
      },
    };
  }
}

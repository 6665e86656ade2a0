/** Keeps the lowest-ranked of a stream of (parent, move) candidates, in amortised constant time each. */
export class Shortlist {
  /** A candidate ranked at or above this is ignored, so work on it may stop early. */
  cutoff = Infinity;
  /** The state whose moves are being added. */
  parent = 0;
  readonly parents: Int32Array;
  readonly moves: Int32Array;
  readonly ranks: Float64Array;
  private readonly scratch: Float64Array;
  private readonly keep: number;
  private count = 0;

  constructor(keep: number) {
    this.keep = keep;
    this.parents = new Int32Array(2 * keep);
    this.moves = new Int32Array(2 * keep);
    this.ranks = new Float64Array(2 * keep);
    this.scratch = new Float64Array(2 * keep);
  }

  clear(): void {
    this.count = 0;
    this.cutoff = Infinity;
  }

  add(rank: number, move: number): void {
    if (rank >= this.cutoff) return;
    this.ranks[this.count] = rank;
    this.parents[this.count] = this.parent;
    this.moves[this.count] = move;
    if (++this.count === this.ranks.length) this.dropWorst();
  }

  /** The places of the kept candidates in `parents`, `moves` and `ranks`, best first. */
  bestFirst(): number[] {
    if (this.count > this.keep) this.dropWorst();
    const { ranks } = this;
    const places: number[] = [];
    for (let place = 0; place < this.count; place++) places.push(place);
    return places.sort((first, second) => ranks[first] - ranks[second]);
  }

  private dropWorst(): void {
    const { ranks, parents, moves, count, keep } = this;
    this.scratch.set(ranks);
    const cutoff = selectAscending(this.scratch, count, keep - 1);
    let tiesAllowed = keep;
    for (let place = 0; place < count; place++) if (ranks[place] < cutoff) tiesAllowed--;
    let kept = 0;
    for (let place = 0; place < count; place++) {
      if (ranks[place] > cutoff || (ranks[place] === cutoff && tiesAllowed-- <= 0)) continue;
      ranks[kept] = ranks[place];
      parents[kept] = parents[place];
      moves[kept++] = moves[place];
    }
    this.count = kept;
    this.cutoff = cutoff;
  }
}

/** Quickselect: the value that sorting the first `count` values would put at `place`. Reorders them. */
function selectAscending(values: Float64Array, count: number, place: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const pivot = values[place];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const value = values[left];
      values[left++] = values[right];
      values[right--] = value;
    }
    if (right < place) low = left;
    if (place < left) high = right;
  }
  return values[place];
}

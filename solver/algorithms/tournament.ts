/** Keeps the least of a fixed number of changing keys. Of equal keys, the lowest index wins. */
export class Tournament {
  readonly keys: Float64Array;
  private readonly leaves: number;
  /** A binary tree in an array: each inner node holds the index that wins below it. */
  private readonly winners: Int32Array;

  constructor(size: number) {
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(2, size)));
    this.keys = new Float64Array(this.leaves).fill(Infinity);
    this.winners = new Int32Array(2 * this.leaves);
    for (let index = 0; index < this.leaves; index++) this.winners[this.leaves + index] = index;
    this.rebuild();
  }

  get winner(): number {
    return this.winners[1];
  }

  set(index: number, key: number): void {
    this.keys[index] = key;
    for (let node = (this.leaves + index) >> 1; node > 0; node >>= 1) this.play(node);
  }

  /** To be called after writing to `keys` directly. */
  rebuild(): void {
    for (let node = this.leaves - 1; node > 0; node--) this.play(node);
  }

  private play(node: number): void {
    const { keys, winners } = this;
    // Arithmetic in place of a branch, which the processor could not predict.
    winners[node] = winners[2 * node + Number(keys[winners[2 * node + 1]] < keys[winners[2 * node]])];
  }
}

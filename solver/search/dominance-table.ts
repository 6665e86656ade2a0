const MOST_NUMBERS = 12_000_000;
const MOST_KEYS = 2_000_000;

/**
 * The labels that an exact search has met, by key. A label is a list of times, and it is dominated by one of the same key
 * that is nowhere later. Once the table is full it only answers, which costs speed but never a solution.
 */
export class DominanceTable {
  private readonly size: number;
  /** By key: where its newest label lies. Each label is preceded by the place of the one before it, or -1. */
  private readonly newest = new Map<number, number>();
  private store = new Float64Array(1024);
  private used = 0;

  constructor(labelSize: number) {
    this.size = labelSize;
  }

  /** Whether some recorded label is nowhere later than this one. */
  dominates(key: number, label: Float64Array): boolean {
    const { size, store } = this;
    for (let at = this.newest.get(key) ?? -1; at >= 0; at = store[at]) {
      let field = 0;
      while (field < size && store[at + 1 + field] <= label[field]) field++;
      if (field === size) return true;
    }
    return false;
  }

  /** Records a label, unless it is dominated; then the answer is false. */
  admit(key: number, label: Float64Array): boolean {
    const { size, store } = this;
    const newest = this.newest.get(key) ?? -1;
    let obsolete = -1;
    for (let at = newest; at >= 0; at = store[at]) {
      let earlier = false;
      let later = false;
      for (let field = 0; field < size && !(earlier && later); field++) {
        earlier ||= label[field] < store[at + 1 + field];
        later ||= label[field] > store[at + 1 + field];
      }
      if (!earlier) return false;
      if (!later) obsolete = at;
    }
    if (obsolete >= 0) store.set(label, obsolete + 1);
    else if (this.used < MOST_NUMBERS && this.newest.size < MOST_KEYS) this.append(key, newest, label);
    return true;
  }

  private append(key: number, previous: number, label: Float64Array): void {
    const needed = this.used + 1 + this.size;
    if (needed > this.store.length) {
      const grown = new Float64Array(Math.min(2 * needed, MOST_NUMBERS + 1 + this.size));
      grown.set(this.store);
      this.store = grown;
    }
    this.store[this.used] = previous;
    this.store.set(label, this.used + 1);
    this.newest.set(key, this.used);
    this.used = needed;
  }
}

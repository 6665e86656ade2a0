/** Whole numbers by rising key. */
export class MinHeap {
  private readonly items: number[] = [];
  private readonly keys: number[] = [];

  get size(): number {
    return this.items.length;
  }

  /** Infinity when empty. */
  get leastKey(): number {
    return this.keys.length > 0 ? this.keys[0] : Infinity;
  }

  /** The heap must not be empty. */
  peek(): number {
    return this.items[0];
  }

  push(item: number, key: number): void {
    const { items, keys } = this;
    let slot = items.length;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (keys[parent] <= key) break;
      items[slot] = items[parent];
      keys[slot] = keys[parent];
      slot = parent;
    }
    items[slot] = item;
    keys[slot] = key;
  }

  /** The heap must not be empty. */
  pop(): number {
    const { items, keys } = this;
    const least = items[0];
    const item = items.pop() as number;
    const key = keys.pop() as number;
    if (items.length === 0) return least;
    let slot = 0;
    for (let child = 1; child < items.length; child = 2 * slot + 1) {
      if (child + 1 < items.length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      items[slot] = items[child];
      keys[slot] = keys[child];
      slot = child;
    }
    items[slot] = item;
    keys[slot] = key;
    return least;
  }
}

/** An empty set of up to `items` items, one bit each. */
export function emptySet(items: number): Int32Array {
  return new Int32Array(Math.max(1, Math.ceil(items / 32)));
}

export function hasItem(set: Int32Array, item: number): boolean {
  return (set[item >> 5] & (1 << item)) !== 0;
}

export function toggleItem(set: Int32Array, item: number): void {
  set[item >> 5] ^= 1 << item;
}

/** Numbers keys of a fixed count of words from 0, in the order that they are added. Keys are compared in full. */
export class SetIndex {
  size = 0;
  private readonly words: number;
  private keys: Int32Array;
  /** Open addressing, at most half full. */
  private slots = new Int32Array(64).fill(-1);

  constructor(words: number) {
    this.words = words;
    this.keys = new Int32Array(32 * words);
  }

  /** -1 if absent. */
  indexOf(key: Int32Array): number {
    return this.slots[this.slotOf(key, 0)];
  }

  /** The key's number, which is the previous `size` if it is new. */
  add(key: Int32Array): number {
    if (2 * this.size === this.slots.length) this.grow();
    const slot = this.slotOf(key, 0);
    if (this.slots[slot] < 0) {
      for (let word = 0; word < this.words; word++) this.keys[this.size * this.words + word] = key[word];
      this.slots[slot] = this.size++;
    }
    return this.slots[slot];
  }

  readKey(index: number, key: Int32Array): void {
    for (let word = 0; word < this.words; word++) key[word] = this.keys[index * this.words + word];
  }

  private slotOf(source: Int32Array, start: number): number {
    const { words, keys, slots } = this;
    let hash = 0;
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ source[start + word], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const index = slots[slot];
      if (index < 0) return slot;
      let word = 0;
      while (word < words && keys[index * words + word] === source[start + word]) word++;
      if (word === words) return slot;
    }
  }

  private grow(): void {
    const keys = new Int32Array(2 * this.keys.length);
    keys.set(this.keys);
    this.keys = keys;
    this.slots = new Int32Array(2 * this.slots.length).fill(-1);
    for (let index = 0; index < this.size; index++) this.slots[this.slotOf(keys, index * this.words)] = index;
  }
}

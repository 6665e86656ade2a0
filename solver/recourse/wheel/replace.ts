import type { Times, Wheel, WheelModel } from './model.ts';

const MOST_STEPS = 300_000;
const QUICK_DEPTHS = [3, 5];
const GAIN = 1e-9;

/**
 * Replaces a few changeovers. A repair is a set of chains: a family takes another's successor, that one a third's, and
 * so on until the first one's is taken. Chains can always be ordered and begun so that after k of r steps they have
 * gained k/r of their total, which leaves very little to search.
 */
export class ReplacingRepairer {
  isTruncated = false;
  private readonly size: number;
  private readonly depths: number[];
  private readonly floor: Times;
  /** By family: its permitted successors, shortest changeover first. */
  private readonly nearest: Int32Array[];
  private readonly successor: Int32Array;
  private readonly predecessor: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly isCut: Uint8Array;
  /** By step: the family that gets a new successor, and that successor. */
  private readonly tails: Int32Array;
  private readonly heads: Int32Array;
  private replacements: number[] = [];
  private times: Times;
  private depth = 0;
  /** A repair is wanted whose change of time is below this, which is at most 0. */
  private wanted = 0;
  private takeFirst = false;
  private steps = 0;

  constructor({ size, replaced }: WheelModel, floor: Times) {
    this.size = size;
    this.depths = replaced > 5 ? [...QUICK_DEPTHS, replaced] : replaced > 0 ? [replaced] : [];
    this.floor = this.times = floor;
    const families = Int32Array.from({ length: size }, (_, family) => family);
    this.nearest = Array.from(families, (before) => {
      const row = floor.subarray(before * size);
      return families.filter((after) => row[after] < Infinity).sort((one, other) => row[one] - row[other]);
    });
    this.successor = new Int32Array(size);
    this.predecessor = new Int32Array(size);
    this.placeOf = new Int32Array(size);
    this.isCut = new Uint8Array(size);
    this.tails = new Int32Array(replaced);
    this.heads = new Int32Array(replaced);
  }

  use(wheel: Wheel): void {
    for (let place = 0, before = wheel[this.size - 1]; place < this.size; before = wheel[place++]) {
      this.successor[before] = wheel[place];
      this.predecessor[wheel[place]] = before;
      this.placeOf[wheel[place]] = place;
    }
  }

  shortest(times: Times, below = Infinity, takeFirst = false): number {
    let unrepaired = 0;
    for (let family = 0; family < this.size; family++) unrepaired += times[family * this.size + this.successor[family]];
    if (this.replacements.length > 0) this.replacements = [];
    if (unrepaired === Infinity || (takeFirst && unrepaired < below)) return unrepaired;
    this.times = times;
    this.takeFirst = takeFirst;
    this.wanted = Math.min(0, below - unrepaired);
    this.steps = 0;
    for (const depth of this.depths) {
      this.depth = depth;
      if (this.beginChain(1, 0, 0)) break;
    }
    if (this.replacements.length > 0) return unrepaired + this.wanted;
    return unrepaired < below ? unrepaired : Infinity;
  }

  arcs(): number[] {
    const arcs = Array.from(this.successor, (after, before) => before * this.size + after);
    for (const arc of this.replacements) arcs[Math.floor(arc / this.size)] = arc;
    return arcs;
  }

  /**
   * Like `extend`, it returns true when the search is to end. `chains` counts this one too.
   * Only an even permutation of the successors leaves one cycle, so steps and chains must be both odd or both even.
   */
  private beginChain(chains: number, step: number, change: number): boolean {
    const isLast = step + 4 > this.depth;
    const mostSteps = isLast ? this.depth - ((this.depth - chains) % 2) : this.depth;
    if (step + 2 > mostSteps) return false;
    for (let first = 0; first < this.size; first++) {
      if (!this.isCut[first] && this.extend(chains, mostSteps, first, first, step, change)) return true;
    }
    return false;
  }

  private extend(
    chains: number,
    mostSteps: number,
    first: number,
    tail: number,
    step: number,
    change: number,
  ): boolean {
    if (++this.steps > MOST_STEPS) return (this.isTruncated = true);
    const { times, floor, isCut, successor, size } = this;
    const row = tail * size;
    const freed = change - times[row + successor[tail]];
    const pace = (step + 1) / mostSteps;
    const closing = successor[first];
    let isOver = false;
    isCut[tail] = 1;
    this.tails[step] = tail;

    const closed = freed + times[row + closing];
    if (tail !== first && closed < pace * this.wanted) {
      this.heads[step] = closing;
      isOver = (step + 1 - chains) % 2 === 0 && this.keep(step + 1, closed);
      if (!isOver && step + 3 <= mostSteps) isOver = this.beginChain(chains + 1, step + 1, closed);
    }
    const nearest = this.nearest[tail];
    const mustCloseNext = step + 2 === mostSteps;
    for (let rank = 0; !isOver && step + 1 < mostSteps && rank < nearest.length; rank++) {
      const head = nearest[rank];
      if (freed + floor[row + head] >= pace * this.wanted) break;
      const next = this.predecessor[head];
      const through = freed + times[row + head];
      if (isCut[next] || through >= pace * this.wanted) continue;
      if (mustCloseNext && through - times[next * size + head] + times[next * size + closing] >= this.wanted) continue;
      this.heads[step] = head;
      isOver = this.extend(chains, mostSteps, first, next, step + 1, through);
    }
    isCut[tail] = 0;
    return isOver;
  }

  private keep(steps: number, change: number): boolean {
    if (change >= this.wanted - GAIN || !this.isOneCycle(steps)) return false;
    this.wanted = change;
    this.replacements = [];
    for (let step = 0; step < steps; step++) this.replacements.push(this.tails[step] * this.size + this.heads[step]);
    return this.takeFirst;
  }

  /** Follows each new arc and then the wheel up to the next cut, and counts the pieces until it is back. */
  private isOneCycle(steps: number): boolean {
    const { placeOf, tails, heads, size } = this;
    let pieces = 0;
    let step = 0;
    do {
      const from = placeOf[heads[step]];
      for (let other = 0, nearest = size; other < steps; other++) {
        const ahead = placeOf[tails[other]] - from;
        const distance = ahead < 0 ? ahead + size : ahead;
        if (distance >= nearest) continue;
        nearest = distance;
        step = other;
      }
      pieces++;
    } while (step !== 0);
    return pieces === steps;
  }
}

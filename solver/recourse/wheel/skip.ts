import type { Times, Wheel, WheelModel } from './model.ts';

/** Skips families, by a shortest path from the anchor round to the anchor over (place, skips used). */
export class SkippingRepairer {
  isTruncated = false;
  private readonly model: WheelModel;
  /** The wheel from the anchor on, with the anchor at both ends. */
  private readonly path: Int32Array;
  private readonly reach: Float64Array;
  /** By state: how many families were skipped just before it. */
  private readonly jump: Int32Array;
  private skipsUsed = 0;

  constructor(model: WheelModel) {
    this.model = model;
    this.path = new Int32Array(model.size + 1);
    this.reach = new Float64Array((model.size + 1) * (model.skipped + 1)).fill(Infinity);
    this.reach[0] = 0;
    this.jump = new Int32Array(this.reach.length);
  }

  use(wheel: Wheel): void {
    const { size, anchor } = this.model;
    let first = 0;
    while (wheel[first] !== anchor) first++;
    for (let place = 0; place <= size; place++) this.path[place] = wheel[(first + place) % size];
  }

  shortest(times: Times, below = Infinity): number {
    const { path, reach, jump } = this;
    const { size, skipped } = this.model;
    const width = skipped + 1;
    for (let place = 1; place <= size; place++) {
      for (let skips = 0; skips <= skipped && skips < place; skips++) {
        let best = Infinity;
        for (let over = 0; over <= skips; over++) {
          const before = place - 1 - over;
          const through = reach[before * width + skips - over] + times[path[before] * size + path[place]];
          if (through >= best) continue;
          best = through;
          jump[place * width + skips] = over;
        }
        reach[place * width + skips] = best;
      }
    }
    const end = size * width;
    this.skipsUsed = 0;
    for (let skips = 1; skips <= skipped; skips++) {
      if (reach[end + skips] < reach[end + this.skipsUsed]) this.skipsUsed = skips;
    }
    return reach[end + this.skipsUsed] < below ? reach[end + this.skipsUsed] : Infinity;
  }

  arcs(): number[] {
    const { size, skipped } = this.model;
    const arcs = [];
    for (let place = size, skips = this.skipsUsed; place > 0;) {
      const over = this.jump[place * (skipped + 1) + skips];
      arcs.push(this.path[place - 1 - over] * size + this.path[place]);
      place -= over + 1;
      skips -= over;
    }
    return arcs;
  }
}

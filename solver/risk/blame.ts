/** What the worst paths rely on. Events are the network's places, then its jobs' delays from `network.capacity` on. */
export class Blame {
  /** The events with any harm. */
  readonly events: number[] = [];
  /** By event: its minutes, times the weight of the jobs whose worst path takes it. */
  readonly harm: Float64Array;
  /** By event: the greatest share of its overrun that any path takes, or the minutes of its delay. */
  readonly extent: Float64Array;

  constructor(places: number, jobs: number) {
    this.harm = new Float64Array(places + jobs);
    this.extent = new Float64Array(places + jobs);
  }

  clear(): void {
    for (const event of this.events) this.harm[event] = this.extent[event] = 0;
    this.events.length = 0;
  }

  add(event: number, harm: number, extent: number): void {
    if (harm <= 0) return;
    if (this.harm[event] === 0) this.events.push(event);
    this.harm[event] += harm;
    this.extent[event] = Math.max(this.extent[event], extent);
  }
}

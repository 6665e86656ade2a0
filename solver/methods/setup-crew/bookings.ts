/** How many servers are booked over time, as a step function. */
export class CrewBookings {
  private readonly serverCount: number;
  /** `booked[step]` holds from `times[step]` until the next time. The last time is Infinity. */
  private readonly times: Float64Array;
  private readonly booked: Int32Array;
  private stepCount = 2;

  constructor(serverCount: number, mostSetups: number) {
    this.serverCount = serverCount;
    this.times = new Float64Array(2 * mostSetups + 4);
    this.booked = new Int32Array(this.times.length);
    this.times.set([-Infinity, Infinity]);
  }

  /** The first start, from `ready` on, at which a server is free for all of `length`. */
  earliestStart(ready: number, length: number): number {
    const { times, booked, serverCount } = this;
    let start = ready;
    for (let step = this.stepAt(ready); times[step] < start + length; step++) {
      if (booked[step] >= serverCount) start = times[step + 1];
    }
    return start;
  }

  /** Books one more server with a `change` of 1, and cancels that booking with -1. */
  book(start: number, length: number, change: 1 | -1): void {
    const from = this.split(start);
    const to = this.split(start + length);
    for (let step = from; step < to; step++) this.booked[step] += change;
    this.mergeIfLevel(to);
    if (from < to) this.mergeIfLevel(from);
  }

  private stepAt(time: number): number {
    let low = 0;
    let high = this.stepCount - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.times[middle] <= time) low = middle;
      else high = middle;
    }
    return low;
  }

  private split(time: number): number {
    const step = this.stepAt(time);
    if (this.times[step] === time) return step;
    this.times.copyWithin(step + 1, step, this.stepCount);
    this.booked.copyWithin(step + 1, step, this.stepCount++);
    this.times[step + 1] = time;
    return step + 1;
  }

  private mergeIfLevel(step: number): void {
    if (this.booked[step] !== this.booked[step - 1]) return;
    this.times.copyWithin(step, step + 1, this.stepCount);
    this.booked.copyWithin(step, step + 1, this.stepCount--);
  }
}

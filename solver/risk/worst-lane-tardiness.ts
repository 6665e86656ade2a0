/** Jobs on one machine that starts at 0 and never waits. A job without a due time has Infinity. */
export interface DueQueue {
  nominal: Float64Array;
  overrun: Float64Array;
  weight: Float64Array;
  due: Float64Array;
  /** The most that the shares of the overruns sum to; it may be fractional. */
  budget: number;
}

export function tardinessOf(
  { weight, due }: Pick<DueQueue, 'weight' | 'due'>,
  order: Int32Array,
  times: Float64Array,
): number {
  let end = 0;
  let total = 0;
  for (let position = 0; position < order.length; position++) {
    const job = order[position];
    end += times[job];
    if (end > due[job]) total += weight[job] * (end - due[job]);
  }
  return total;
}

/**
 * The exact worst weighted tardiness of an order. After each job, and for each amount of budget spent, it keeps the
 * pairs (delay so far, tardiness so far). The tardiness to come is convex in the delay, so their upper hull suffices.
 */
export class TardinessAdversary {
  private readonly queue: DueQueue;
  // One entry for each point of each hull.
  private readonly delay: number[] = [];
  private readonly cost: number[] = [];
  private readonly share: number[] = [];
  private readonly parent: number[] = [];
  private points = 0;
  // The hulls that feed the one being built: the next point, the end, and the share of the job's overrun taken.
  private readonly sourceNext = new Int32Array(3);
  private readonly sourceEnd = new Int32Array(3);
  private readonly sourceShare = new Float64Array(3);

  constructor(queue: DueQueue) {
    this.queue = queue;
  }

  /** The value, and by job the share of its overrun that causes it. */
  worstCase(order: Int32Array): { value: number; shares: Float64Array } {
    const { nominal, weight } = this.queue;
    const budget = Math.min(this.queue.budget, order.length);
    const fraction = budget % 1;
    // A state counts the whole overruns spent; with a fraction, its lowest bit tells whether that is spent too.
    const stride = fraction > 0 ? 2 : 1;
    const states = (Math.floor(budget) + 1) * stride;
    let starts = new Int32Array(states + 1).fill(1, 1);
    let nextStarts = new Int32Array(states + 1);
    this.points = 0;
    this.push(0, 0, 0, -1);
    this.sourceShare.set([0, 1, fraction]);

    let end = 0;
    let laterWeight = order.reduce((sum, job) => sum + weight[job], 0);
    order.forEach((job, position) => {
      end += nominal[job];
      laterWeight -= weight[job];
      // More delay never helps the plan, so only states that can still spend the whole budget matter.
      const leastSpent = Math.ceil(budget) - (order.length - 1 - position);
      for (let state = 0; state < states; state++) {
        nextStarts[state] = this.points;
        if (Math.floor(state / stride) + (state % stride) < leastSpent) continue;
        this.feed(0, starts, state);
        this.feed(1, starts, state - stride);
        this.feed(2, starts, state % stride ? state - 1 : -1);
        this.mergeHulls(job, end, Math.max(0, laterWeight));
      }
      nextStarts[states] = this.points;
      [starts, nextStarts] = [nextStarts, starts];
    });

    const shares = new Float64Array(nominal.length);
    const worst = starts[states - 1];
    for (let position = order.length - 1, point = worst; position >= 0; position--, point = this.parent[point]) {
      shares[order[position]] = this.share[point];
    }
    return { value: this.cost[worst], shares };
  }

  private feed(source: number, starts: Int32Array, state: number): void {
    this.sourceNext[source] = state < 0 ? 0 : starts[state];
    this.sourceEnd[source] = state < 0 ? 0 : starts[state + 1];
  }

  /** Appends the hull of the sources after `job`, by rising delay and falling cost. */
  private mergeHulls(job: number, nominalEnd: number, laterWeight: number): void {
    const { delay, cost, sourceNext, sourceEnd, sourceShare } = this;
    const { overrun, weight, due } = this.queue;
    const first = this.points;
    for (;;) {
      let source = -1;
      let newDelay = Infinity;
      for (let candidate = 0; candidate < 3; candidate++) {
        if (sourceNext[candidate] === sourceEnd[candidate]) continue;
        const candidateDelay = delay[sourceNext[candidate]] + sourceShare[candidate] * overrun[job];
        if (candidateDelay >= newDelay) continue;
        source = candidate;
        newDelay = candidateDelay;
      }
      if (source < 0) return;
      const parent = sourceNext[source]++;
      const newCost = cost[parent] + weight[job] * Math.max(0, nominalEnd + newDelay - due[job]);
      const last = this.points - 1;
      // Even if every later job is late, the extra delay cannot make up for the lower cost.
      if (last >= first && newCost + laterWeight * (newDelay - delay[last]) <= cost[last]) continue;
      while (this.points > first && this.isCovered(first, newDelay, newCost)) this.points--;
      this.push(newDelay, newCost, sourceShare[source], parent);
    }
  }

  /** Whether the hull's last point falls off it once this point is added. */
  private isCovered(first: number, newDelay: number, newCost: number): boolean {
    const { delay, cost } = this;
    const last = this.points - 1;
    if (cost[last] <= newCost) return true;
    if (last === first) return false;
    const before = last - 1;
    return (
      (cost[last] - cost[before]) * (newDelay - delay[before]) <=
      (newCost - cost[before]) * (delay[last] - delay[before])
    );
  }

  private push(delay: number, cost: number, share: number, parent: number): void {
    this.delay[this.points] = delay;
    this.cost[this.points] = cost;
    this.share[this.points] = share;
    this.parent[this.points++] = parent;
  }
}

import { orderBy } from '../algorithms/arrays.ts';

/** One machine that always works, certain run times, and a window for each job's release. */
export interface LateReleases {
  length: Float64Array;
  earliest: Float64Array;
  /** The latest release when this job alone is late, so already clipped to the budget. */
  latest: Float64Array;
}

export interface LateOutcome {
  value: number;
  /** The one job whose delay attains the value. */
  lateJob: number;
}

/** The greatest of any range of `values`, from a tree of linear size. */
function rangeMaximum(values: Float64Array): (from: number, to: number) => number {
  const size = values.length;
  const tree = new Float64Array(2 * size);
  tree.set(values, size);
  for (let node = size - 1; node > 0; node--) tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
  return (from, to) => {
    let greatest = -Infinity;
    for (let low = from + size, high = to + size; low < high; low >>= 1, high >>= 1) {
      if (low & 1) greatest = Math.max(greatest, tree[low++]);
      if (high & 1) greatest = Math.max(greatest, tree[--high]);
    }
    return greatest;
  };
}

/** For each job, the best makespan in hindsight when it alone is as late as it can be. O(n log n) in all. */
export function hindsightMakespans({ length, earliest, latest }: LateReleases): Float64Array {
  const order = orderBy(earliest.length, (job) => earliest[job]);
  const workFrom = new Float64Array(order.length + 1);
  for (let place = order.length - 1; place >= 0; place--) workFrom[place] = workFrom[place + 1] + length[order[place]];
  const latestEnd = rangeMaximum(Float64Array.from(order, (job, place) => earliest[job] + workFrom[place]));
  const onTime = latestEnd(0, order.length);

  const makespans = new Float64Array(order.length);
  order.forEach((job, place) => {
    // In hindsight the late job drops behind every job that is released by then.
    let behind = place + 1;
    for (let end = order.length; behind < end;) {
      const middle = (behind + end) >> 1;
      if (earliest[order[middle]] <= latest[job]) behind = middle + 1;
      else end = middle;
    }
    makespans[job] = Math.max(
      onTime,
      length[job] + Math.max(latest[job] + workFrom[behind], latestEnd(place + 1, behind)),
    );
  });
  return makespans;
}

/** The greatest of a job's key plus the work from it on: the form of both criteria, which rising keys minimise. */
export function worstOfKeys(length: Float64Array, keys: Float64Array, order: ArrayLike<number>): LateOutcome {
  let worst = { value: order.length > 0 ? -Infinity : 0, lateJob: -1 };
  for (let place = order.length - 1, work = 0; place >= 0; place--) {
    const job = order[place];
    work += length[job];
    if (keys[job] + work > worst.value) worst = { value: keys[job] + work, lateJob: job };
  }
  return worst;
}

export function regretKeys(shape: LateReleases): Float64Array {
  return hindsightMakespans(shape).map((makespan, job) => shape.latest[job] - makespan);
}

/** An order's greatest regret, exactly. Some outcome with one late job attains it. */
export function releaseRegret(shape: LateReleases, order: ArrayLike<number>): LateOutcome {
  return worstOfKeys(shape.length, regretKeys(shape), order);
}

import { jobsByCell, type Mode, type PoolModel } from './model.ts';

/** Beyond this, neighbouring points are merged optimistically, which keeps the bound valid. */
const MOST_POINTS = 1024;

/** The least worker-minutes with which some jobs of one cell fit into a given time. Times rise and efforts fall. */
export class EffortCurve {
  static readonly EMPTY = new EffortCurve([0], [0]);
  private readonly times: number[];
  private readonly efforts: number[];

  private constructor(times: number[], efforts: number[]) {
    this.times = times;
    this.efforts = efforts;
  }

  /** The curve with one more job. */
  plus(modes: Mode[]): EffortCurve {
    const times: number[] = [];
    const efforts: number[] = [];
    // Merges the copies of this curve that the modes shift.
    const cursors = modes.map(() => 0);
    for (let left = modes.length * this.times.length; left > 0; left--) {
      let time = Infinity;
      let chosen = 0;
      for (let mode = 0; mode < modes.length; mode++) {
        const shifted = cursors[mode] < this.times.length ? this.times[cursors[mode]] + modes[mode].duration : Infinity;
        if (shifted >= time) continue;
        time = shifted;
        chosen = mode;
      }
      const effort = this.efforts[cursors[chosen]++] + modes[chosen].crew * modes[chosen].duration;
      if (effort >= (efforts.at(-1) ?? Infinity)) continue;
      if (time !== times.at(-1)) times.push(time);
      efforts[times.length - 1] = effort;
    }
    const grain = times.length > MOST_POINTS ? (times.at(-1)! - times[0]) / MOST_POINTS : 0;
    let kept = 0;
    for (let point = 1; point < times.length; point++) {
      if (times[point] - times[kept] > grain) times[++kept] = times[point];
      efforts[kept] = efforts[point];
    }
    return new EffortCurve(times.slice(0, kept + 1), efforts.slice(0, kept + 1));
  }

  /** Infinity if they cannot fit. */
  within(time: number): number {
    let [low, high] = [-1, this.times.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.times[middle] <= time) low = middle;
      else high = middle;
    }
    return low < 0 ? Infinity : this.efforts[low];
  }
}

/** The least makespan at which the pool can supply the worker-minutes that the cells need to meet it. */
export function effortBound(model: PoolModel): number {
  const { modes, release, workers } = model;
  const earliest = (jobs: number[]): number => jobs.reduce((soonest, job) => Math.min(soonest, release[job]), Infinity);
  const cells = jobsByCell(model)
    .filter((jobs) => jobs.length > 0)
    .map((jobs) => ({
      from: earliest(jobs),
      curve: jobs.reduce((curve, job) => curve.plus(modes[job]), EffortCurve.EMPTY),
    }));
  const opening = Math.min(...cells.map((cell) => cell.from));
  let low = modes.reduce((longest, choices, job) => Math.max(longest, release[job] + choices.at(-1)!.duration), 0);
  let high = modes.reduce((sum, choices) => sum + choices[0].duration * Math.max(1, choices[0].crew), low);
  while (high - low > 1e-11 * high) {
    const middle = (low + high) / 2;
    const needed = cells.reduce((sum, { from, curve }) => sum + curve.within(middle - from), 0);
    if (needed > workers * (middle - opening)) low = middle;
    else high = middle;
  }
  return low;
}

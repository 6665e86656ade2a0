import type { Problem } from '../../plan/problem.ts';
import type { NominalMeasure } from '../../plan/schema.ts';
import {
  COMPLETION,
  LATE_JOBS,
  MAKESPAN,
  MOVED,
  SETUP_TIME,
  TARDINESS,
  TOTAL_OF,
  VIOLATION,
} from '../../schedule/floor-state.ts';
import { valueTolerance } from '../../time/tolerance.ts';
import { temperatureAt } from '../annealing.ts';
import type { Scale } from '../scale.ts';

/** What is left of the blend at the end of a round. */
const LAST_GUIDANCE = 0.15;
/** In typical runs: how near the last machine another must end to count towards the makespan. */
const SOFTNESS = 0.5;
/** How many jobs a minute of setup is taken to delay. */
const SETUP_PRICE = 2.5;

/** What one round of annealing lowers: a measure, or the violation while no valid schedule is known. */
export type Aim = NominalMeasure | 'violation';

/**
 * The score that annealing sees. Most measures are flat (only the last machine counts, or only the late jobs), so
 * each is blended with what frees capacity. The blend fades as the round goes on.
 */
export class Objective {
  private readonly aim: Aim;
  private readonly scale: Scale;
  private readonly stability: number;
  /** Pairs of a total and the most that it may be: the measures that rank before the aim. */
  private readonly caps: [total: number, most: number][] = [];
  private guidance = 1;

  constructor(problem: Problem, scale: Scale, aim: Aim) {
    this.aim = aim;
    this.scale = scale;
    this.stability = problem.baseline?.stability ?? 0;
  }

  /** Allows no measure of `measures`, nor the disturbance, to rise above what `totals` has. */
  hold(measures: readonly NominalMeasure[], totals: Float64Array): void {
    const held = [...measures.map((measure) => TOTAL_OF[measure]), ...(this.stability > 0 ? [MOVED] : [])];
    for (const total of held) this.caps.push([total, totals[total] + valueTolerance(totals[total]) / 100]);
  }

  setProgress(progress: number): void {
    this.guidance = temperatureAt(1, LAST_GUIDANCE, progress);
  }

  /** Infinity for a schedule that is not allowed. */
  score(totals: Float64Array, machineFree: Float64Array): number {
    const { scale, guidance, caps } = this;
    if (this.aim === 'violation') return totals[VIOLATION] + 0.01 * softMaximum(machineFree, -Infinity, scale.run);
    if (totals[VIOLATION] > 0) return Infinity;
    for (let cap = 0; cap < caps.length; cap++) if (totals[caps[cap][0]] > caps[cap][1]) return Infinity;
    const disturbance = this.stability * totals[MOVED];
    const setups = guidance * scale.weight * totals[SETUP_TIME];
    switch (this.aim) {
      case 'makespan':
        return disturbance + softMaximum(machineFree, totals[MAKESPAN], SOFTNESS * guidance * scale.run);
      case 'completion':
        return disturbance + totals[COMPLETION];
      case 'tardiness':
        return disturbance + totals[TARDINESS] + SETUP_PRICE * setups;
      case 'lateJobs':
        return disturbance + totals[LATE_JOBS] + (0.3 * (guidance * totals[TARDINESS] + setups)) / scale.horizon;
      case 'setupTime':
        return disturbance + totals[SETUP_TIME];
    }
  }
}

/** A smooth upper estimate of the greatest of `times` and `floor`; times within a few `softness` of it count too. */
function softMaximum(times: Float64Array, floor: number, softness: number): number {
  let latest = floor;
  for (let index = 0; index < times.length; index++) if (times[index] > latest) latest = times[index];
  let sum = 0;
  for (let index = 0; index < times.length; index++) {
    // (1 + x/4)^-4 stands in for e^-x: it is quicker, and its longer tail lets machines with slack count a little.
    const base = 1 + (latest - times[index]) / (4 * softness);
    sum += 1 / (base * base * (base * base));
  }
  return latest + softness * Math.log(Math.max(1, sum));
}

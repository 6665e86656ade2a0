import { lowestItem } from '../../algorithms/subset-tables.ts';
import { DominanceTable } from '../../search/dominance-table.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Budget } from '../method.ts';
import { EffortCurve } from './effort-bound.ts';
import { jobsByCell, latestOn, staffingOf, startJob, type PoolModel, type Staffing } from './model.ts';

export const MOST_EXACT_JOBS = 30;
const MOST_CURVES = 20_000;
const NODES_PER_CLOCK_CHECK = 512;

/**
 * Depth-first search over the jobs in order of their starts, with their crews. A state is dropped if the workers' time up
 * to the target cannot cover what the cells need, or if an earlier state with the same jobs had everything free no later.
 */
export class ExactCrewSearch {
  private readonly model: PoolModel;
  private readonly incumbent: Incumbent<Staffing>;
  private readonly budget: Budget;
  /** One floor for each depth. */
  private readonly floors: Float64Array[];
  private readonly order: Int32Array;
  private readonly modeOf: Int32Array;
  /** Each cell's jobs, as bits. */
  private readonly cellJobs: number[];
  private readonly curves = new Map<number, EffortCurve>();
  private readonly seen: DominanceTable;
  private target = Infinity;
  private nodes = 0;

  constructor(model: PoolModel, incumbent: Incumbent<Staffing>, budget: Budget) {
    const jobs = model.modes.length;
    this.model = model;
    this.incumbent = incumbent;
    this.budget = budget;
    this.floors = Array.from({ length: jobs + 1 }, () => new Float64Array(model.workers + model.cells));
    this.order = new Int32Array(jobs);
    this.modeOf = new Int32Array(jobs);
    this.cellJobs = jobsByCell(model).map((members) => members.reduce((set, job) => set | (1 << job), 0));
    this.seen = new DominanceTable(model.workers + model.cells);
  }

  run(): void {
    this.target = this.incumbent.target();
    if (this.explore(0, 2 ** this.order.length - 1)) this.incumbent.exhaust();
  }

  /** False if the budget ran out. */
  private explore(depth: number, open: number): boolean {
    const { model, incumbent } = this;
    if (open === 0) {
      incumbent.consider(latestOn(model, this.floors[depth], 0), () => staffingOf(model, this.order, this.modeOf));
      this.target = incumbent.target();
      return true;
    }
    if (++this.nodes % NODES_PER_CLOCK_CHECK === 0) {
      if (this.budget.expired()) return false;
      this.target = incumbent.target();
    }
    const floor = this.floors[depth + 1];
    const children = [];
    for (let rest = open; rest; rest &= rest - 1) {
      const job = lowestItem(rest);
      const left = open ^ (1 << job);
      for (let mode = 0; mode < model.modes[job].length; mode++) {
        const start = this.enter(depth, job, mode, left);
        const shortfall = this.shortfall(floor, left);
        if (shortfall <= 0 && this.seen.admit(left, floor)) children.push({ job, mode, start, shortfall });
      }
    }
    children.sort((first, second) => first.shortfall - second.shortfall || first.start - second.start);
    for (const { job, mode } of children) {
      const left = open ^ (1 << job);
      this.enter(depth, job, mode, left);
      if (this.shortfall(floor, left) <= 0 && !this.explore(depth + 1, left)) return false;
    }
    return true;
  }

  private enter(depth: number, job: number, mode: number, left: number): number {
    const { model, cellJobs } = this;
    const floor = this.floors[depth + 1];
    floor.set(this.floors[depth]);
    const start = startJob(model, floor, 0, job, model.modes[job][mode]);
    this.order[depth] = job;
    this.modeOf[job] = mode;
    if (left === 0) return start;

    // No later job starts before this one, nor before a cell with open jobs is free.
    let next = Infinity;
    for (let cell = 0; cell < model.cells; cell++)
      if (cellJobs[cell] & left) next = Math.min(next, floor[model.workers + cell]);
    next = Math.max(next, start);
    for (let field = 0; field < floor.length; field++) if (floor[field] < next) floor[field] = next;
    return start;
  }

  /** The worker-minutes that the open jobs need to meet the target, less those that are left. */
  private shortfall(floor: Float64Array, open: number): number {
    const { model, cellJobs } = this;
    const target = Math.min(this.target, 1e12);
    let shortfall = 0;
    for (let worker = 0; worker < model.workers; worker++) shortfall -= target - floor[worker];
    for (let cell = 0; cell < model.cells; cell++) {
      shortfall += this.curveOf(cellJobs[cell] & open).within(target - floor[model.workers + cell]);
    }
    return shortfall;
  }

  private curveOf(jobs: number): EffortCurve {
    if (jobs === 0) return EffortCurve.EMPTY;
    let curve = this.curves.get(jobs);
    if (!curve) {
      curve = this.curveOf(jobs & (jobs - 1)).plus(this.model.modes[lowestItem(jobs)]);
      if (this.curves.size >= MOST_CURVES) this.curves.clear();
      this.curves.set(jobs, curve);
    }
    return curve;
  }
}

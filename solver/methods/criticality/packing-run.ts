import { usesOnly } from '../../plan/features.ts';
import { levelTimes } from '../../plan/levels.ts';
import type { Problem } from '../../plan/problem.ts';
import type { MethodContext } from '../method.ts';
import { blocksOf, type LevelJobs, packBottomUp, packGreedily, type Packing, withoutUnusedLevels } from './packing.ts';
import { Timetable } from './timetable.ts';

/** One machine, all jobs at hand and the makespan as the measure: then the best timetable is a packing. */
export function isPacking(problem: Problem): boolean {
  const { machines, jobs, now, goal } = problem;
  const allAtHand = jobs.length > 0 && jobs.every((job) => job.release <= now);
  return (
    machines.length === 1 &&
    goal.measure === 'makespan' &&
    allAtHand &&
    usesOnly(problem, ['speeds', 'machineDurations', 'now', 'releases'])
  );
}

/** Joins the packing methods to the run. Their lengths count from now. */
export class PackingRun {
  readonly jobs: LevelJobs;
  /** The best that this method has found. */
  packing: Packing = [];
  private length = Infinity;
  private readonly timetable: Timetable;
  private readonly context: MethodContext;

  constructor(problem: Problem, context: MethodContext) {
    this.jobs = withoutUnusedLevels(problem.operations.map((operation) => levelTimes(operation, problem.machines[0])));
    this.timetable = new Timetable(problem);
    this.context = context;
    this.offer(packBottomUp(this.jobs, packGreedily));
  }

  get bestLength(): number {
    return this.context.bestValue() - this.timetable.problem.now;
  }

  offer(packing: Packing): void {
    const { timetable } = this;
    const order = blocksOf(packing).flat();
    const { value } = timetable.time(order, timetable.machineOf);
    if (value <= this.length) [this.packing, this.length] = [packing, value];
    if (value < this.context.bestValue()) this.context.offer(timetable.offerOf(order));
  }

  raiseBound(length: number): void {
    this.context.raiseBound(this.timetable.problem.now + length);
  }
}

import { setupTime, shortestRunTime } from '../../../plan/lengths.ts';
import { NONE, type Machine, type Operation, type Problem } from '../../../plan/problem.ts';
import { compareRanks } from '../../../run/standing.ts';
import { MOVED, TOTAL_OF } from '../../../schedule/floor-state.ts';
import type { Timeline } from '../../../schedule/timeline.ts';
import { EPSILON } from '../../../time/tolerance.ts';
import type { Budget } from '../../method.ts';
import { Relaxation, type LaterSetup } from '../bounds/relaxation.ts';
import { isBoundedByNominal, nominalMeasure } from '../shape.ts';
import { Branching } from './branching.ts';
import { Dominance } from './dominance.ts';
import { PartialSchedule, type Branch } from './partial-schedule.ts';

/** Steps tried between two looks at the budget and at the best answer. */
const LOOK_INTERVAL = 500;
const LEAF_EFFORT = 50;

export interface Judge {
  /** The rank to beat, if there is one. */
  bestRank(): readonly number[] | undefined;
  /** Takes a complete, valid schedule that may beat it. */
  consider(timeline: Timeline): void;
}

interface Child extends Branch {
  start: number;
  bound: Float64Array;
}

/** Looks up each operation's cheapest forerunner among those that are not set up yet. */
function laterSetups({ open, operations, machines }: Problem, partial: PartialSchedule): LaterSetup {
  const forerunners: Operation[][] = new Array(operations.length * machines.length);
  for (const operation of open) {
    for (const machine of operation.machines) {
      const setupAfter = (other: Operation): number => Math.min(setupTime(operation, machine, other.family), 1e300);
      forerunners[operation.index * machines.length + machine.index] = open
        .filter(
          (other) => other !== operation && other.machines.includes(machine) && !operation.successors.includes(other),
        )
        .sort((a, b) => setupAfter(a) - setupAfter(b));
    }
  }
  return (operation: Operation, machine: Machine): number => {
    for (const other of forerunners[operation.index * machines.length + machine.index]) {
      if (!partial.isPlaced(other.setupStep)) return setupTime(operation, machine, other.family);
    }
    return Infinity;
  };
}

/**
 * Exact search for any plan. It takes steps in the order of their starts, equal starts by machine, so that it meets
 * each left-justified schedule once; some such schedule is optimal for every measure.
 */
export class BranchAndBound {
  private readonly problem: Problem;
  private readonly judge: Judge;
  private readonly budget: Budget;
  private readonly partial: PartialSchedule;
  private readonly branching: Branching;
  private readonly relaxation: Relaxation;
  private readonly dominance: Dominance | undefined;
  private readonly rankTotals: number[];
  /** A run of no length lets a step wait for one with the same start on a later machine. */
  private readonly ordersTies: boolean;
  private toBeat: readonly number[] | undefined;
  private effort = 0;
  private isStopped = false;

  constructor(problem: Problem, judge: Judge, budget: Budget) {
    this.problem = problem;
    this.judge = judge;
    this.budget = budget;
    this.partial = new PartialSchedule(problem);
    this.branching = new Branching(problem, this.partial);
    this.relaxation = new Relaxation(this.partial.timeline, laterSetups(problem, this.partial));
    this.rankTotals = [nominalMeasure(problem), ...problem.goal.then].map((measure) => TOTAL_OF[measure]);
    this.ordersTies = problem.open.every((one) =>
      one.machines.every((machine) => shortestRunTime(one, machine) > 10 * EPSILON),
    );
    if (problem.goal.kind === 'nominal' && this.ordersTies) this.dominance = new Dominance(problem, this.partial);
  }

  /** True if the search was completed: the judge has then seen every schedule that could beat its best. */
  run(): boolean {
    this.toBeat = this.judge.bestRank();
    this.explore(-Infinity, NONE);
    return !this.isStopped;
  }

  private explore(floor: number, lastMachine: number): void {
    const { partial } = this;
    if (partial.isComplete) {
      this.judge.consider(partial.timeline);
      this.toBeat = this.judge.bestRank();
      return this.spend(LEAF_EFFORT);
    }
    for (const child of this.children(floor, lastMachine)) {
      if (this.isStopped) return;
      if (!this.mayWin(child.bound)) continue;
      partial.take(child);
      partial.follow();
      if (!this.dominance?.isDominated(child.start)) this.explore(child.start, child.machine.index);
      partial.undo();
    }
  }

  private children(floor: number, lastMachine: number): Child[] {
    const { partial } = this;
    const children: Child[] = [];
    const branches = this.branching.list();
    for (const branch of branches) {
      partial.take(branch);
      const start = partial.timeline.start[branch.step];
      const isInTurn = start > floor || (start === floor && (!this.ordersTies || branch.machine.index >= lastMachine));
      const bound = isInTurn ? this.boundAfter(start) : undefined;
      if (bound && this.mayWin(bound))
        children.push({ step: branch.step, machine: branch.machine, choice: branch.choice, start, bound });
      partial.undo();
    }
    this.spend(branches.length);
    return children.sort((a, b) => a.start - b.start || a.machine.index - b.machine.index || a.bound[0] - b.bound[0]);
  }

  /** A bound on the rank of every way to finish; undefined if there is no way. */
  private boundAfter(start: number): Float64Array | undefined {
    const { partial, relaxation, rankTotals, problem } = this;
    partial.follow();
    if (partial.timeline.violation > 0 || !relaxation.compute(start)) return undefined;
    const bound = new Float64Array(rankTotals.length);
    for (let level = 0; level < bound.length; level++) bound[level] = relaxation.totals[rankTotals[level]];
    if (!isBoundedByNominal(problem)) bound[0] = -Infinity;
    bound[0] += (problem.baseline?.stability ?? 0) * relaxation.totals[MOVED];
    return bound;
  }

  private mayWin(bound: Float64Array): boolean {
    return !this.toBeat || compareRanks(bound, this.toBeat) < 0;
  }

  private spend(effort: number): void {
    if ((this.effort += effort) < LOOK_INTERVAL) return;
    this.effort = 0;
    this.isStopped = this.budget.expired();
    this.toBeat = this.judge.bestRank();
  }
}

import type { Answer } from '../methods/method.ts';
import type { Problem } from '../plan/problem.ts';
import { valueTolerance } from '../time/tolerance.ts';

/** What a thread finds out, as it tells the others. */
export type Finding =
  | { kind: 'answer'; answer: Answer }
  | { kind: 'bound'; bound: number; method: string }
  | { kind: 'best'; method: string }
  | { kind: 'infeasible'; reasons: string[]; method: string }
  | { kind: 'obstacles'; obstacles: string[] }
  | { kind: 'failure'; message: string };

/** Negative if `rank` is the better, positive if `other` is, 0 if they are equal within the tolerance. */
export function compareRanks(rank: ArrayLike<number>, other: ArrayLike<number>): number {
  for (let level = 0; level < rank.length; level++) {
    const difference = rank[level] - other[level];
    if (Math.abs(difference) > valueTolerance(other[level]) / 100) return difference;
  }
  return 0;
}

const CERTAINTY_ORDER = { exact: 0, guarantee: 1, estimate: 2 };

/** Of two answers of equal rank, the surer one is the better. */
export function isBetter(answer: Answer, other: Answer | undefined): boolean {
  if (!other) return true;
  const surer = CERTAINTY_ORDER[answer.certainty] - CERTAINTY_ORDER[other.certainty];
  return (compareRanks(answer.rank, other.rank) || surer) < 0;
}

export function meetsBound(answer: Answer, bound: number): boolean {
  return answer.certainty !== 'estimate' && answer.value - bound <= valueTolerance(answer.value);
}

/** No value is negative, except where work ends before the plan's start. */
function leastConceivable({ goal, jobs, now }: Problem): number {
  const ends = jobs.map((job) => Math.min(0, job.startedEnd > -Infinity ? job.startedEnd : now));
  if (goal.measure === 'makespan') return ends.reduce((least, end) => Math.min(least, end), 0);
  return goal.measure === 'completion' ? jobs.reduce((sum, job) => sum + job.weight * ends[job.index], 0) : 0;
}

/** How a run stands: the best answer, the best bound, and whether anything is left to find. */
export class Standing {
  best: Answer | undefined;
  bound: number;
  /** Set once the plan is proved to have no answer. */
  reasons: string[] | undefined;
  private isBestProved = false;

  constructor(problem: Problem) {
    this.bound = leastConceivable(problem);
  }

  get isSettled(): boolean {
    const { best } = this;
    if (this.isBestProved || this.reasons) return true;
    if (!best || !meetsBound(best, this.bound)) return false;
    return best.rank[0] === best.value && best.rank.every((value, level) => level === 0 || value === 0);
  }

  /** Takes a finding in, and tells whether it was news. */
  learn(finding: Finding): boolean {
    switch (finding.kind) {
      case 'answer':
        if (!isBetter(finding.answer, this.best)) return false;
        this.best = finding.answer;
        return true;
      case 'bound':
        if (!(finding.bound > this.bound) || finding.bound === Infinity) return false;
        this.bound = finding.bound;
        return true;
      case 'best':
        return (this.isBestProved = true);
      case 'infeasible':
        this.reasons ??= finding.reasons;
        return true;
      case 'obstacles':
      case 'failure':
        return true;
    }
  }
}

import type { Operation, Problem } from '../../plan/problem.ts';
import { chainLengths } from '../chains.ts';
import type { Random } from '../random.ts';
import type { Scale } from '../scale.ts';

/** How strongly a dispatch rule heeds each concern; 1 is usual. */
export interface RuleWeights {
  urgency: number;
  setup: number;
  waiting: number;
  /** Keeping off a family that another machine is working through. */
  spreading: number;
  /** The spread of random preferences among families. */
  noise: number;
}

export const USUAL_WEIGHTS: RuleWeights = { urgency: 1, setup: 1, waiting: 1, spreading: 1, noise: 0 };

/** The weights scattered around `base`. */
export function scatterWeights(base: RuleWeights, spread: number, random: Random): RuleWeights {
  const scatter = (weight: number): number => weight * Math.exp(spread * random.normal());
  return {
    urgency: scatter(base.urgency),
    setup: scatter(base.setup),
    waiting: scatter(base.waiting),
    spreading: scatter(base.spreading),
    noise: scatter(base.noise || 0.05),
  };
}

/** A machine's choice, as a rule sees it. */
export interface Choice {
  operation: Operation;
  time: number;
  setup: number;
  run: number;
  /** How long the machine would stand after the setup, until the job is ready. */
  wait: number;
  /** The ready work of the operation's family, and how many other machines hold that family. */
  familyWork: number;
  holders: number;
}

/** Ranks operations for a machine that has come free. With due dates it is the ATCS rule with a ready-time term. */
export class PriorityRule {
  /** By operation: its least work, and that of the longest chain that waits for it. */
  readonly work: Float64Array;
  private readonly tail: Float64Array;
  /** By operation: when it should end for its jobs to be on time, and must end for the pins after it to hold. */
  private readonly due: Float64Array;
  private readonly deadline: Float64Array;
  private readonly scale: Scale;
  private readonly isEveryJobAlone: boolean;
  private readonly kind: 'due' | 'completion' | 'throughput';

  constructor(problem: Problem, scale: Scale) {
    const { operations, open, goal } = problem;
    const isDue = goal.measure === 'tardiness' || goal.measure === 'lateJobs';
    this.kind = isDue ? 'due' : goal.measure === 'completion' ? 'completion' : 'throughput';
    this.scale = scale;
    this.isEveryJobAlone = open.every((one) => one.successors.length === 0 && !one.durationByMachine);
    ({ work: this.work, tail: this.tail } = chainLengths(problem));
    this.due = Float64Array.from(operations, (operation) => operation.job.due);
    this.deadline = new Float64Array(operations.length).fill(Infinity);
    for (const { index, successors } of open.toReversed()) {
      for (const { index: later, pinnedStart } of successors) {
        const laterStart = pinnedStart > -Infinity ? pinnedStart : this.deadline[later] - this.work[later];
        this.due[index] = Math.min(this.due[index], this.due[later] - 2 * this.work[later]);
        this.deadline[index] = Math.min(this.deadline[index], laterStart);
      }
    }
  }

  /** Within a family, operations are looked at by rising rank. */
  rank({ index, job }: Operation): number {
    if (this.deadline[index] < Infinity) return this.deadline[index] - 1e12;
    if (this.kind === 'completion') return (this.work[index] + this.tail[index]) / (job.weight + 1e-9);
    if (this.kind === 'due') return Math.min(this.due[index], 1e12) - this.scale.run * Math.log(job.weight + 1e-9);
    return -this.work[index] - this.tail[index];
  }

  /** Whether nothing could rank above more of the same work, which spares a large plan most comparisons. */
  isPlainContinuation({ operation, setup, wait }: Choice): boolean {
    return this.kind === 'throughput' && setup === operation.setup && wait === 0 && this.isEveryJobAlone;
  }

  /** Higher goes first. */
  priority(choice: Choice, weights: RuleWeights): number {
    const { scale } = this;
    const { operation, time, setup, run, wait } = choice;
    const { index, job } = operation;
    if (this.deadline[index] < Infinity) return 1e6 - (this.deadline[index] - time) / scale.horizon;
    const slowness = Math.max(0, run - this.work[index]);
    const lost = weights.setup * setup + weights.waiting * wait + slowness;
    if (this.kind === 'throughput') {
      const share = Math.min(1, choice.familyWork / (choice.holders + 1) / scale.horizon);
      const crowding = choice.holders > 0 && setup > operation.setup ? weights.spreading * (7 - 6 * share) : 0;
      const length = (0.003 * this.work[index] + 0.3 * this.tail[index]) / scale.run;
      return -lost / scale.setup - crowding + weights.urgency * (length + 0.1 * share);
    }
    const value = Math.log((job.weight + 1e-9) / (run + this.tail[index] / 2 + lost + 1e-3 * scale.run));
    if (this.kind === 'completion') return value - (0.5 * lost) / scale.run;
    const slack = Math.min(Math.max(0, this.due[index] - run - time), 100 * scale.horizon);
    const idle = (2 * weights.setup * setup) / scale.setup + (3 * weights.waiting * wait + 2 * slowness) / scale.run;
    return value - (weights.urgency * slack) / (3 * scale.run) - idle;
  }
}

import { commonStep } from '../../../algorithms/common-step.ts';
import type { Certainty } from '../../../plan/result.ts';
import type { Random } from '../../../search/random.ts';
import type { Budget } from '../../method.ts';

/** What a kernel needs of the run, with answers in its own form: an order of jobs, or a list for each machine. */
export interface SearchHost<Found> extends Budget {
  random: Random;
  best(): Found | undefined;
  bestValue(): number;
  bound(): number;
  offer(found: Found, value: number, certainty: Certainty): void;
  raiseBound(bound: number): void;
}

/** Values closer than this share of their size differ by rounding alone. */
const ROUNDING = 1e-9;
const CHEAP_STEPS_PER_CHECK = 256;

/**
 * A kernel's view of the run. Where every answer's value is a multiple of `grain`,
 * it rounds bounds up and looks only for answers that are a whole grain better.
 */
export class Search<Found> {
  readonly random: Random;
  /** The least value known. A replan may prefer a higher one, so it is kept here and never rises. */
  value = Infinity;
  /** Only values up to this improve on `value`: prune what is bounded above it. */
  cutoff = Number.MAX_VALUE;
  private readonly host: SearchHost<Found>;
  private readonly grain: number;
  private budget: Budget;
  private steps = 0;
  private stopped = false;

  constructor(host: SearchHost<Found>, grain = 0) {
    this.host = host;
    this.budget = host;
    this.grain = grain;
    this.random = host.random;
    this.lowerValue(host.bestValue());
  }

  best(): Found | undefined {
    return this.host.best();
  }

  bound(): number {
    return this.host.bound();
  }

  /** True when time is up or nothing is left to find. */
  expired(): boolean {
    this.lowerValue(this.host.bestValue());
    this.stopped = this.budget.expired() || this.host.bound() > this.cutoff;
    return this.stopped;
  }

  /** `expired` for steps of about a microsecond: it asks the run only now and then. */
  expiredAfterStep(): boolean {
    return ++this.steps % CHEAP_STEPS_PER_CHECK === 0 ? this.expired() : this.stopped;
  }

  progress(): number {
    return this.budget.progress();
  }

  secondsLeft(): number {
    return this.budget.secondsLeft();
  }

  /** Runs `phase` with a fraction of the time that is left. */
  during<Value>(fraction: number, phase: () => Value): Value {
    const whole = this.budget;
    this.budget = whole.share(fraction);
    const value = phase();
    this.budget = whole;
    this.stopped = false;
    return value;
  }

  /** Ties are passed on too, as a tie-breaker or a surer value may make them better. */
  offer(found: Found, value: number, certainty: Certainty = 'exact'): void {
    if (value > this.value + slackAt(value)) return;
    this.host.offer(found, value, certainty);
    this.lowerValue(value);
  }

  raiseBound(bound: number): void {
    this.host.raiseBound(Math.min(this.value, this.roundUp(bound)));
  }

  /** States that a complete search found nothing up to `cutoff`. */
  proveOptimal(): void {
    if (this.value < Infinity) this.host.raiseBound(this.value);
  }

  /** The least value that an answer can have, given that it is at least `bound`. */
  roundUp(bound: number): number {
    if (this.grain === 0 || !Number.isFinite(bound)) return bound;
    return Math.max(bound, Math.ceil((bound - slackAt(bound)) / this.grain) * this.grain);
  }

  private lowerValue(value: number): void {
    if (value >= this.value) return;
    this.value = value;
    const slack = slackAt(value);
    this.cutoff = Math.min(value - slack, this.roundUp(value) - this.grain + 2 * slack);
  }
}

export function slackAt(value: number): number {
  return ROUNDING * Math.max(1, Math.abs(value));
}

/** The largest part of 1 of which all finite values are multiples, or 0. Counting 1 in lets grains be multiplied. */
export function grainOf(...lists: Iterable<number>[]): number {
  return commonStep([1], ...lists);
}

import { sumOf } from '../../algorithms/arrays.ts';
import { timesUnder } from '../../algorithms/budget.ts';
import { emptySet, SetIndex, toggleItem } from '../../algorithms/set-index.ts';
import type { DueQueue, TardinessAdversary } from '../../risk/worst-lane-tardiness.ts';
import { moveToFront } from '../common/uncertain/pool.ts';
import type { Search } from '../common/uncertain/search.ts';
import type { KnownTimes } from './known-times.ts';
import { lastJobRule } from './last-jobs.ts';

/** One outcome along the current branch. Arrays are by the number of jobs not yet placed. */
interface Outcome {
  known: KnownTimes;
  /** When those jobs end. */
  end: Float64Array;
  /** The tardiness of the placed jobs. */
  tail: Float64Array;
}

/** Every order of some set of jobs costs, in at least one of these outcomes, at least the amount given for it. */
type Lesson = Map<Outcome, number>;

const MOST_LESSON_ENTRIES = 3_000_000;

/**
 * The exact search, from the last job to the first, against a growing pool of outcomes. A tail fails if in some
 * outcome even the best order of the other jobs is too late; a complete order that passes brings its worst outcome
 * into the pool. What a failed branch taught about its set of jobs is kept, and refutes other tails before the same set.
 */
export class TailSearch {
  private readonly queue: DueQueue;
  private readonly adversary: TardinessAdversary;
  /** Undefined once there is no room for another outcome. */
  private readonly solveOutcome: (times: Float64Array) => KnownTimes | undefined;
  private readonly search: Search<Int32Array>;
  private readonly lastJobs: (jobs: Int32Array) => number[];
  private readonly pool: Outcome[] = [];
  private readonly order: Int32Array;
  private readonly unplaced: Int32Array;
  private readonly sets: SetIndex;
  private readonly lessons: Lesson[][] = [];
  private readonly candidates: number[][] = [];
  private lessonEntries = 0;

  constructor(
    queue: DueQueue,
    adversary: TardinessAdversary,
    solveOutcome: (times: Float64Array) => KnownTimes | undefined,
    search: Search<Int32Array>,
    guide: Int32Array,
  ) {
    this.queue = queue;
    this.adversary = adversary;
    this.solveOutcome = solveOutcome;
    this.search = search;
    this.lastJobs = lastJobRule(queue, guide);
    this.order = guide.slice();
    this.unplaced = emptySet(guide.length);
    for (const job of guide) toggleItem(this.unplaced, job);
    this.sets = new SetIndex(this.unplaced.length);
  }

  run(firstOutcome: Float64Array): void {
    if (this.addOutcome(firstOutcome) && this.refute(this.order.length)) this.search.proveOptimal();
  }

  /** Shows that no order with the current tail is left to find. Undefined if time or memory ran out. */
  private refute(left: number): Lesson | undefined {
    if (this.search.expiredAfterStep() || this.lessonEntries > MOST_LESSON_ENTRIES) return undefined;
    const { cutoff } = this.search;
    let set = this.sets.indexOf(this.unplaced);
    const learnt = this.lessons[set]?.findLast((lesson) => applies(lesson, left, cutoff));
    if (learnt) return learnt;
    for (const [rank, outcome] of this.pool.entries()) {
      const least = outcome.known.leastTardiness(this.unplaced);
      if (Number.isNaN(least)) return undefined;
      if (outcome.tail[left] + least <= cutoff) continue;
      moveToFront(this.pool, rank);
      return new Map().set(outcome, least);
    }
    if (left === 0) return this.judgeOrder();

    set = this.sets.add(this.unplaced);
    const lesson: Lesson = new Map();
    for (const job of (this.candidates[set] ??= this.lastJobs(this.unplaced))) {
      this.order[left - 1] = job;
      for (const outcome of this.pool) this.place(outcome, left);
      toggleItem(this.unplaced, job);
      const below = this.refute(left - 1);
      toggleItem(this.unplaced, job);
      if (!below) return undefined;
      for (const [outcome, least] of below) {
        const through = least + outcome.tail[left - 1] - outcome.tail[left];
        lesson.set(outcome, Math.min(lesson.get(outcome) ?? Infinity, through));
      }
    }
    (this.lessons[set] ??= []).push(lesson);
    this.lessonEntries += lesson.size + 4;
    return lesson;
  }

  private judgeOrder(): Lesson | undefined {
    const worst = this.adversary.worstCase(this.order);
    this.search.offer(this.order, worst.value);
    const outcome = this.search.expired() ? undefined : this.addOutcome(timesUnder(this.queue, worst.shares));
    return outcome && new Map().set(outcome, 0);
  }

  private addOutcome(times: Float64Array): Outcome | undefined {
    const known = this.solveOutcome(times);
    if (!known) return undefined;
    const count = times.length;
    const outcome = { known, end: new Float64Array(count + 1), tail: new Float64Array(count + 1) };
    outcome.end[count] = sumOf(times);
    for (let left = count; left > 0; left--) this.place(outcome, left);
    this.pool.unshift(outcome);
    return outcome;
  }

  private place({ known, end, tail }: Outcome, left: number): void {
    const job = this.order[left - 1];
    tail[left - 1] = tail[left] + this.queue.weight[job] * Math.max(0, end[left] - this.queue.due[job]);
    end[left - 1] = end[left] - known.times[job];
  }
}

function applies(lesson: Lesson, left: number, cutoff: number): boolean {
  for (const [outcome, least] of lesson) if (outcome.tail[left] + least <= cutoff) return false;
  return true;
}

import { MinHeap } from '../algorithms/min-heap.ts';
import { NONE, type Problem } from '../plan/problem.ts';
import type { NominalMeasure } from '../plan/schema.ts';
import { FloorState, TOTAL_OF } from '../schedule/floor-state.ts';
import type { Outcome, Timeline } from '../schedule/timeline.ts';
import { EPSILON, valueTolerance } from '../time/tolerance.ts';
import { Blame } from './blame.ts';
import { Branching, rootBranch, type Branch } from './branching.ts';
import { cornerChoices, cornerLadders, slicedLadders } from './ladder.ts';
import { limitsOf, type Limits } from './limits.ts';
import { isUnbroken, sharesOneCalendar } from './network-traits.ts';
import { StepNetwork } from './network.ts';
import { blameByShape } from './shapes.ts';
import { Trial } from './trial.ts';
import { Witness } from './witness.ts';
import { WorstPaths } from './worst-paths.ts';

/** The worst value lies from `attained`, which an allowed outcome causes, to `ceiling`, which is proved. */
export interface Bracket {
  attained: number;
  ceiling: number;
}

export function isClosed({ attained, ceiling }: Bracket): boolean {
  return ceiling <= attained + valueTolerance(attained) / 100;
}

/**
 * Finds the outcome within the goal's budget that does a sequence the most harm.
 *
 * Letting each job meet its own worst outcome gives an upper bound. Where those outcomes fit the budget together, as
 * the makespan's one path nearly always does, the bound is attained. Otherwise a best-first search decides the
 * contested events one by one, until the bounds meet or the effort is spent.
 */
export class Adversary {
  readonly network: StepNetwork;
  readonly paths: WorstPaths;
  private readonly ownWorst: FloorState;
  private readonly measure: NominalMeasure;
  private readonly limits: Limits;
  private readonly trial: Trial;
  private readonly blame: Blame;
  private readonly witness: Witness;
  private readonly branching: Branching;
  private readonly weights: Float64Array;
  private slicedPaths: WorstPaths | undefined;

  constructor(problem: Problem) {
    const network = new StepNetwork(problem);
    const limits = limitsOf(problem);
    this.network = network;
    this.limits = limits;
    this.measure = problem.goal.measure as NominalMeasure;
    this.paths = new WorstPaths(network, cornerLadders(limits, network.capacity));
    this.ownWorst = new FloorState(problem);
    this.trial = new Trial(network, limits);
    this.blame = new Blame(network.capacity, problem.jobs.length);
    this.witness = new Witness(network, this.measure);
    this.branching = new Branching(network, cornerChoices(limits));
    this.weights = new Float64Array(problem.jobs.length);
  }

  /** The outcome that caused the last `attained`. The next call overwrites it. */
  get outcome(): Required<Outcome> {
    return this.witness.outcome;
  }

  /** The measure when each job meets its own worst corner outcome. */
  ownWorstValue(timeline: Timeline): number {
    this.network.load(timeline);
    let worst = -Infinity;
    for (let index = 0; index < Math.max(1, this.limits.listed.length); index++) {
      this.trial.reset(this.limits.listed[index]);
      worst = Math.max(worst, this.bound(this.paths));
    }
    return worst;
  }

  /** `effort` counts states of longest paths, some 50 million a second. It stops once `attained` exceeds `cutoff`. */
  bracket(timeline: Timeline, effort: number, cutoff = Infinity): Bracket {
    const { network, limits, measure } = this;
    const corners = this.cornerBracket(timeline, effort, cutoff);
    if (!limits.splitsOverruns || measure === 'setupTime' || this.branching.delaysAtCorners) return corners;
    const endsAtCorners = isUnbroken(network) || sharesOneCalendar(network);
    if (endsAtCorners && measure === 'makespan') return corners;

    // A sliver of an overrun can cost a night or make a job late, so the corners prove nothing.
    this.trial.reset();
    if (endsAtCorners) return { ...corners, ceiling: this.bound(this.paths) };
    this.slicedPaths ??= new WorstPaths(network, slicedLadders(limits, network.capacity));
    return { ...corners, ceiling: corners.attained > cutoff ? Infinity : this.bound(this.slicedPaths) };
  }

  /** `bracket` over the outcomes whose overruns lie at the budget's corners. Unless shares are allowed, that is all. */
  cornerBracket(timeline: Timeline, effort: number, cutoff: number): Bracket {
    const { network, limits, trial, witness, blame, measure } = this;
    network.load(timeline);
    witness.value = -Infinity;
    this.branching.delaysAtCorners = measure !== 'lateJobs' && isUnbroken(network);
    if (!blameByShape(network, measure, limits, effort, blame)) {
      const ceiling = this.search(timeline, effort, cutoff);
      return { attained: witness.value, ceiling };
    }
    trial.reset(limits.listed[0]);
    witness.spend(trial, blame);
    witness.consider(timeline, trial);
    return { attained: witness.value, ceiling: witness.value };
  }

  private bound(paths: WorstPaths): number {
    const { network, ownWorst } = this;
    const { jobs } = network.problem;
    paths.sweep(this.trial);
    ownWorst.reset();
    for (let job = 0; job < jobs.length; job++) {
      if (network.lastPlace[job] !== NONE) ownWorst.finishJob(jobs[job], paths.endOf(network.lastPlace[job]));
    }
    return ownWorst.totals[TOTAL_OF[this.measure]];
  }

  /** Weighs the jobs whose own worst ends count towards `bound`. */
  private weighJobs(timeline: Timeline, bound: number): void {
    const { network, paths, measure, weights } = this;
    // A job that is late already gains nothing from being later.
    const settledEnds = measure === 'lateJobs' ? this.witness.consider(timeline, this.trial).end : undefined;
    weights.fill(0);
    for (const { index, due, weight } of network.problem.jobs) {
      const last = network.lastPlace[index];
      if (last === NONE) continue;
      if (measure === 'makespan') {
        if (paths.endOf(last) === bound) return void (weights[index] = 1);
      } else if (measure === 'completion' || paths.endOf(last) > due + EPSILON) {
        weights[index] = settledEnds && settledEnds[network.step[last]] > due + EPSILON ? 0 : weight;
      }
    }
  }

  /** Raises the witness, and returns the ceiling over the corners. */
  private search(timeline: Timeline, effort: number, cutoff: number): number {
    const { trial, witness, blame, branching, paths } = this;
    const waiting = new MinHeap();
    const splits: Branch[][] = [];
    let unresolved = -Infinity;
    let spent = 0;
    const isBeaten = (ceiling: number): boolean => isClosed({ attained: witness.value, ceiling });

    const examine = (branch: Branch, inherited: number): void => {
      branching.enter(trial, branch);
      const bound = this.bound(paths);
      spent += paths.lastEffort;
      if (isBeaten(bound)) return;
      this.weighJobs(timeline, bound);
      paths.trace(trial, this.weights, blame);
      const shortfall = witness.spend(trial, blame);
      const isPlantShort = trial.overrunsLeft === 0;
      witness.consider(timeline, trial);
      spent += 2 * paths.lastEffort;
      if (isBeaten(bound)) return;
      branching.enter(trial, branch);
      const branches =
        shortfall < 0 || spent >= effort ? [] : branching.split(branch, trial, blame, shortfall, isPlantShort);
      if (branches.length > 0) waiting.push(splits.push(branches) - 1, -Math.min(bound, inherited));
      else unresolved = Math.max(unresolved, Math.min(bound, inherited));
    };

    const { listed } = this.limits;
    for (const root of listed.length > 0 ? listed.map(rootBranch) : [rootBranch()]) examine(root, Infinity);
    while (waiting.size > 0 && !isBeaten(-waiting.leastKey) && spent < effort && witness.value <= cutoff) {
      const inherited = -waiting.leastKey;
      for (const branch of splits[waiting.pop()]) examine(branch, inherited);
    }
    return Math.max(witness.value, unresolved, -waiting.leastKey);
  }
}

import type { Valuer } from '../goals/definition.ts';
import { goalDefinition } from '../goals/index.ts';
import type { Answer, Budget, Method, MethodContext, Offer, Stage } from '../methods/method.ts';
import type { Problem } from '../plan/problem.ts';
import { checkSchedule } from '../schedule/checker/index.ts';
import { MOVED, TOTAL_OF } from '../schedule/floor-state.ts';
import { Timeline } from '../schedule/timeline.ts';
import { isWellFormed } from '../schedule/well-formed.ts';
import { Random } from '../search/random.ts';
import { valueTolerance } from '../time/tolerance.ts';
import { budgetUntil, type Meter } from './budget.ts';
import { Standing, type Finding } from './standing.ts';

const DEFAULT_SHARES: Record<Stage, number> = { construct: 0.2, bound: 0.15, prove: 0.4, improve: 0.9 };
/** A lone thread first improves for this share, so that proofs have an answer to prune by, then proves for less. */
const WARM_UP_SHARE = 0.06;
const LONE_PROOF_FACTOR = 0.7;

/** A thread's place in a run, and its line to the other threads. */
export interface Seat {
  thread: number;
  threads: number;
  seed: number;
  meter: Meter;
  /** The meter's reading at which the run ends. */
  end: number;
  send(finding: Finding): void;
  /** The next finding of another thread, if one is waiting. */
  receive(): Finding | undefined;
}

/** One thread's part of a run: its methods in turn, each with its share of the time and the best that is known. */
export class Portfolio {
  readonly standing: Standing;
  private readonly problem: Problem;
  private readonly seat: Seat;
  private readonly budget: Budget;
  private readonly random: Random;
  private readonly timeline: Timeline;
  private valuer: Valuer | undefined;

  constructor(problem: Problem, seat: Seat) {
    this.problem = problem;
    this.seat = seat;
    this.standing = new Standing(problem);
    this.budget = budgetUntil(seat.meter, seat.end, () => this.current().isSettled);
    this.random = new Random(seat.seed + seat.thread * 1_000_003);
    this.timeline = new Timeline(problem);
  }

  /** Thread 0 constructs and then improves, while the others share out the bounds and proofs before they join it. */
  async runAll(candidates: readonly Method[]): Promise<void> {
    const { thread, threads } = this.seat;
    const atStage = (stage: Stage): Method[] =>
      candidates.filter((one) => one.stage === stage && one.fits(this.problem));
    const shareOf = (method: Method): number => method.share?.(this.problem) ?? DEFAULT_SHARES[method.stage];
    // The general constructions go first, so that no specialist's preparations hold up the first schedule.
    const constructions = candidates
      .filter((method) => thread === 0 && method.stage === 'construct')
      .sort((a, b) => Number(b.isGeneral ?? false) - Number(a.isGeneral ?? false));
    for (const method of constructions) if (method.fits(this.problem)) await this.run(method, shareOf(method));
    const improvers = atStage('improve');
    const provers = [...atStage('bound'), ...atStage('prove')].filter((_, index) => {
      return threads === 1 || thread === 1 + (index % (threads - 1));
    });
    const isLone = threads === 1 && improvers.length > 0;
    for (const method of provers) {
      const isFirstProof = method === provers.find((prover) => prover.stage === 'prove');
      if (isLone && isFirstProof) await this.run(improvers[0], WARM_UP_SHARE);
      const isLastOfAll = improvers.length === 0 && method === provers.at(-1);
      await this.run(method, isLastOfAll ? 1 : shareOf(method) * (isLone ? LONE_PROOF_FACTOR : 1));
    }
    for (const method of improvers) await this.run(method, method === improvers.at(-1) ? 1 : shareOf(method));
  }

  /** A failing method costs its share of the time, not the run. */
  async run(method: Method, share: number): Promise<void> {
    const { isSettled, best } = this.current();
    if (isSettled || (best && this.budget.secondsLeft() === 0)) return;
    try {
      await method.run(this.problem, this.contextFor(method.name, this.budget.share(share)));
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      this.publish({ kind: 'failure', message: `The method ${method.name} failed: ${cause}` });
    }
  }

  private contextFor(method: string, budget: Budget): MethodContext {
    return {
      ...budget,
      random: this.random,
      thread: this.seat.thread,
      threads: this.seat.threads,
      best: () => this.current().best,
      bestValue: () => this.current().best?.value ?? Infinity,
      bound: () => this.current().bound,
      offer: (offer) => {
        const answer = this.appraise(offer, method);
        return answer !== undefined && this.publish({ kind: 'answer', answer });
      },
      raiseBound: (bound) => void this.publish({ kind: 'bound', bound, method }),
      proveBest: () => {
        const { best } = this.current();
        if (!best) return;
        const provesValue = best.certainty === 'exact' && !this.problem.baseline?.stability;
        if (provesValue) this.publish({ kind: 'bound', bound: best.value, method });
        this.publish({ kind: 'best', method });
      },
      reportObstacles: (obstacles) => void this.publish({ kind: 'obstacles', obstacles }),
      proveInfeasible: (reasons) => void this.publish({ kind: 'infeasible', reasons, method }),
    };
  }

  private current(): Standing {
    for (let finding = this.seat.receive(); finding; finding = this.seat.receive()) this.standing.learn(finding);
    return this.standing;
  }

  private publish(finding: Finding): boolean {
    const isNews = this.current().learn(finding);
    if (isNews) this.seat.send(finding);
    return isNews;
  }

  private appraise(offer: Offer, method: string): Answer | undefined {
    const { problem, timeline } = this;
    const { then } = problem.goal;
    const decision = offer.decision && structuredClone(offer.decision);
    let { value, certainty = 'exact' } = offer;
    if (!offer.sequence) {
      if (value === undefined) throw new Error('it offered neither a sequence nor a value');
      const measures = then.length > 0 && decision?.schedule && checkSchedule(problem, decision.schedule).measures;
      const rank = [value, ...then.map((measure) => (measures ? measures[measure] : 0))];
      return Number.isFinite(value) ? { decision, value, certainty, rank, method } : undefined;
    }
    if (!isWellFormed(problem, offer.sequence) || timeline.time(offer.sequence).violation > 0) return undefined;
    if (value === undefined || problem.goal.kind === 'nominal') {
      this.valuer ??= goalDefinition(problem).valuer?.(problem);
      if (!this.valuer) throw new Error('it offered no value');
      const toBeat = this.standing.best?.rank[0] ?? Infinity;
      ({ value, certainty } = this.valuer.value(timeline, toBeat + valueTolerance(toBeat)));
    }
    if (!Number.isFinite(value)) return undefined;
    const { totals } = timeline.state;
    const disturbance = (problem.baseline?.stability ?? 0) * totals[MOVED];
    const rank = [value + disturbance, ...then.map((measure) => totals[TOTAL_OF[measure]])];
    return { sequence: timeline.decisions(), decision, value, certainty, rank, method };
  }
}

import type { Valuer } from '../../goals/definition.ts';
import { goalDefinition } from '../../goals/index.ts';
import type { Problem } from '../../plan/problem.ts';
import type { NominalMeasure } from '../../plan/schema.ts';
import { compareRanks, meetsBound } from '../../run/standing.ts';
import { checkSchedule } from '../../schedule/checker/index.ts';
import { scheduleOf } from '../../schedule/entries.ts';
import { MOVED, TOTAL_OF, VIOLATION } from '../../schedule/floor-state.ts';
import type { Sequence } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';
import { isWellFormed } from '../../schedule/well-formed.ts';
import { sequenceBuilder } from '../../search/construction/builder.ts';
import { carryOver } from '../../search/construction/from-baseline.ts';
import { scatterWeights, USUAL_WEIGHTS } from '../../search/construction/priority-rule.ts';
import { Annealer } from '../../search/local/annealer.ts';
import { Objective } from '../../search/local/objective.ts';
import { scaleOf, type Scale } from '../../search/scale.ts';
import type { Budget, Method, MethodContext } from '../method.ts';
import { ANY_VALUED_PLAN, nominalMeasure } from './shape.ts';

/** Batches of moves between two offers of the best schedule; an offer costs several timings and a message. */
const OFFER_INTERVAL = 40;
const OBSTACLES_SHOWN = 8;
/** No one starting temperature suits all plans, so threads and rounds take turns with these. */
const HEATS = [2.5, 1, 0.4];
/** In a larger plan there is no time to rebuild what the full heat would undo. */
const LARGEST_FULL_HEAT = 1000;
/** The threads' first rounds end in different valleys, and all go on in the deepest. */
const FIRST_ROUND_SHARE = 0.45;
/** A chance is dear to sample and has cliffs at the ends of shifts, so its rounds are this much shorter and hotter. */
const CHANCE_FACTOR = 6;

/** Rounds of annealing: first for a valid schedule, then for the goal, then for each tie-breaker. */
class GeneralSearch {
  private readonly problem: Problem;
  private readonly context: MethodContext;
  private readonly scale: Scale;
  private readonly annealer: Annealer;
  private readonly measures: NominalMeasure[];
  private readonly valuer: Valuer | undefined;
  /** The best rank of this round, and its schedule until that has been offered. */
  private readonly bestRank: Float64Array;
  private readonly rank: Float64Array;
  private unoffered: Sequence | undefined;

  constructor(problem: Problem, context: MethodContext) {
    this.problem = problem;
    this.context = context;
    this.scale = scaleOf(problem);
    this.annealer = new Annealer(problem, this.scale, context.random);
    this.measures = [nominalMeasure(problem), ...problem.goal.then];
    this.valuer = problem.goal.kind === 'nominal' ? undefined : goalDefinition(problem).valuer?.(problem);
    this.bestRank = new Float64Array(this.measures.length);
    this.rank = new Float64Array(this.measures.length);
  }

  run(): void {
    const { context, problem } = this;
    const size = problem.open.length;
    const usualMoves = 400 * size * Math.min(size + 10, 200);
    this.repair();
    // A short round first, so that a planner who stops early has most of the gain.
    this.improve(0, context.share(0.04), usualMoves / 20, 0.3);
    const ties = this.valuer ? 0 : this.measures.length - 1;
    const tieBudgetShare = ties > 0 ? 0.06 : 0;
    const main = context.share(1 - tieBudgetShare);
    const exploring = main.share(0.9);
    for (let round = 0; !this.isGoalMet() && !exploring.expired(); round++) {
      const share = round === 0 ? FIRST_ROUND_SHARE : 1;
      const heat = HEATS[(context.thread + round) % HEATS.length] * Math.min(1, LARGEST_FULL_HEAT / size);
      this.improve(0, exploring.share(share), usualMoves * 1.5 ** Math.min(round, 6), heat);
    }
    while (!this.isGoalMet() && !main.expired()) this.improve(0, main.share(1), usualMoves, 0.1);
    while (!context.expired()) {
      for (let level = 1; level <= ties; level++)
        this.improve(level, context.share(1 / (ties - level + 1)), usualMoves, 1);
      if (ties === 0) this.improve(0, context.share(1), usualMoves, 1);
    }
  }

  private isGoalMet(): boolean {
    const best = this.context.best();
    return best !== undefined && best.rank[0] === best.value && meetsBound(best, this.context.bound());
  }

  /** Anneals on the violation until some thread has a valid schedule. */
  private repair(): void {
    const { context, problem, annealer } = this;
    const { kept } = annealer.schedule;
    let least = Infinity;
    // In a replan, the earlier schedule is worth mending even if dispatch has found a valid one.
    const earlier = problem.baseline && carryOver(problem, problem.baseline.schedule);
    for (let attempt = 0; (!context.best() || (earlier && attempt === 0)) && !context.expired(); attempt++) {
      const weights = scatterWeights(USUAL_WEIGHTS, Math.min(1, attempt), context.random);
      const start = earlier && attempt % 2 === 0 ? earlier : sequenceBuilder(problem, context.random)(weights);
      if (!isWellFormed(problem, start)) {
        // Only a common order that clashes with what has run comes to this; another draw may avoid it.
        if (attempt === 0) this.reportObstacles(start);
        continue;
      }
      let closest: Sequence | undefined;
      annealer.start(start, () => kept.totals[VIOLATION]);
      annealer.run({
        objective: new Objective(problem, this.scale, 'violation'),
        budget: context.share(0.3),
        moves: 300 * problem.open.length * 2 ** Math.min(attempt, 10),
        heat: attempt < 2 ? 1 : 6,
        onKept: () => {
          if (kept.totals[VIOLATION] >= least) return;
          least = kept.totals[VIOLATION];
          closest = annealer.schedule.sequence();
        },
        isDone: () => least === 0 || (!earlier && context.best() !== undefined),
      });
      if (!closest || (least === 0 && context.offer({ sequence: closest }))) continue;
      this.reportObstacles(closest);
      // Valid times can still be refused, for their common order or their value under risk.
      if (least === 0) least = Infinity;
    }
  }

  private reportObstacles(attempt: Sequence): void {
    const { violations } = checkSchedule(this.problem, scheduleOf(new Timeline(this.problem).time(attempt)));
    this.context.reportObstacles(violations.slice(0, OBSTACLES_SHOWN).map((violation) => violation.message));
  }

  /** One round from the best schedule on any thread, lowering the measure at `level` and holding those before it. */
  private improve(level: number, budget: Budget, moves: number, heat: number): void {
    const { context, problem, annealer, valuer, measures } = this;
    const { kept } = annealer.schedule;
    const start = context.best()?.sequence;
    if (!start) return;
    const first = new Objective(problem, this.scale, measures[0]);
    first.setProgress(1);
    annealer.start(start, () => first.score(kept.totals, kept.machineFree));
    const objective = new Objective(problem, this.scale, measures[level]);
    if (level > 0) objective.hold(measures.slice(0, level), kept.totals);
    this.bestRank.fill(Infinity);
    const isChance = problem.goal.kind === 'chance';
    let batches = 0;
    annealer.run({
      objective,
      valuer,
      screensByObjective: problem.goal.kind === 'worst',
      budget,
      moves: isChance ? moves / CHANCE_FACTOR : moves,
      heat: isChance ? heat * CHANCE_FACTOR : heat,
      onKept: (valuerScore) => this.noteKept(valuerScore),
      isDone: () => {
        if (++batches % OFFER_INTERVAL === 0) this.offerBest();
        return level === 0 && measures.length > 1 && !valuer && this.isGoalMet();
      },
    });
    this.offerBest();
  }

  private noteKept(valuerScore: number): void {
    const { rank, measures, problem } = this;
    const { totals } = this.annealer.schedule.kept;
    if (totals[VIOLATION] > 0) return;
    for (let level = 0; level < rank.length; level++) rank[level] = totals[TOTAL_OF[measures[level]]];
    rank[0] = this.valuer ? valuerScore : rank[0] + (problem.baseline?.stability ?? 0) * totals[MOVED];
    if (compareRanks(rank, this.bestRank) >= 0) return;
    this.bestRank.set(rank);
    this.unoffered = this.annealer.schedule.sequence();
  }

  private offerBest(): void {
    const best = this.context.best();
    const isWorthIt = this.valuer || !best || compareRanks(this.bestRank, best.rank) < 0;
    if (this.unoffered && isWorthIt) this.context.offer({ sequence: this.unoffered });
    this.unoffered = undefined;
  }
}

export const generalSearch: Method = {
  ...ANY_VALUED_PLAN,
  name: 'general-search',
  stage: 'improve',
  fits: (problem) => problem.open.length > 0 && ANY_VALUED_PLAN.fits(problem),
  run: (problem, context) => new GeneralSearch(problem, context).run(),
};

import type { Valuer } from '../../goals/definition.ts';
import type { Budget } from '../../methods/method.ts';
import type { Problem } from '../../plan/problem.ts';
import { MOVED, VIOLATION } from '../../schedule/floor-state.ts';
import type { Sequence } from '../../schedule/sequence.ts';
import { allowedWorsening, temperatureAt } from '../annealing.ts';
import type { Random } from '../random.ts';
import type { Scale } from '../scale.ts';
import { adopt } from './adopt.ts';
import { Estimate } from './estimate.ts';
import { moveWheel, type Move } from './neighbourhood.ts';
import type { Objective } from './objective.ts';
import { Threading } from './threading.ts';
import { WorkingSchedule } from './working-schedule.ts';

/** About a millisecond's work, in steps placed: the budget is asked once for each. */
const BATCH_EFFORT = 30_000;
const MOVE_EFFORT = 25;
const VALUER_EFFORT_FACTOR = 8;
const CALIBRATION_MOVES = 400;
/** A round starts at this part of a typical worsening, and ends at `COLD` times that. */
const USUAL_HOT = 0.035;
const COLD = 0.05;
/** A move is timed if its forecast worsening is within this multiple of what would be accepted. */
const FORECAST_SLACK = 1.5;
const NEUTRAL_MOVES_SKIPPED = 0.8;
/** Under risk, a move is valued only if its nominal forecast is within this many typical runs of acceptable. */
const RISK_MARGIN = 0.3;

export interface Round {
  objective: Objective;
  /** Replaces the objective, which then only screens moves if `screensByObjective`. */
  valuer?: Valuer;
  screensByObjective?: boolean;
  budget: Budget;
  /** The round cools within this many moves, if the budget lasts that long. */
  moves: number;
  /** The starting temperature, as a part of the usual one. */
  heat: number;
  /** Told of each trial just kept, with its valuer's score if there is one. */
  onKept(valuerScore: number): void;
  /** Called between batches of moves; true ends the round. */
  isDone(): boolean;
}

/** Simulated annealing on a working schedule. */
export class Annealer {
  readonly schedule: WorkingSchedule;
  private readonly problem: Problem;
  private readonly scale: Scale;
  private readonly random: Random;
  private readonly estimate: Estimate;
  private readonly threading: Threading;
  /** How often a move takes the rest of the job along. That pays most where each job's own end counts. */
  private readonly alongChance: number;
  private readonly wheel: Move[];
  private effort = 0;
  /** The objective's score of the kept schedule. */
  private nominal = 0;
  private valuerScore = 0;

  constructor(problem: Problem, scale: Scale, random: Random) {
    this.problem = problem;
    this.scale = scale;
    this.random = random;
    this.schedule = new WorkingSchedule(problem);
    this.estimate = new Estimate(this.schedule);
    this.threading = new Threading(this.schedule, this.estimate);
    const hasRoutings = problem.jobs.some((job) => job.operations.length > 1 && !job.sameMachine);
    this.alongChance = !hasRoutings ? 0 : problem.goal.measure === 'makespan' ? 0.2 : 0.8;
    this.wheel = moveWheel(this.schedule, scale, random);
  }

  /** `score` ranks the ways of taking the sequence over; it reads the kept schedule. */
  start(sequence: Sequence, score: () => number): void {
    adopt(this.schedule, sequence, score);
    this.estimate.refresh();
  }

  run(round: Round): void {
    const { objective, budget } = round;
    const { kept } = this.schedule;
    objective.setProgress(0);
    let current = this.rescore(round);
    const hot = round.heat * USUAL_HOT * this.typicalWorsening(round, current);
    for (let moves = 0; moves < round.moves && !budget.expired() && !round.isDone();) {
      const progress = Math.max(budget.progress(), moves / round.moves);
      const temperature = temperatureAt(hot, hot * Math.min(0.5, COLD / round.heat), progress);
      objective.setProgress(progress);
      this.nominal = objective.score(kept.totals, kept.machineFree);
      if (!round.valuer) current = this.nominal;
      for (this.effort = 0; this.effort < BATCH_EFFORT; moves++) {
        const allowed = allowedWorsening(temperature, this.random);
        const margin = FORECAST_SLACK * allowed + (round.valuer ? RISK_MARGIN * this.scale.run : 0);
        const score = this.tryMove(round, this.nominal + margin, current + allowed);
        if (score === Infinity || score > current + allowed) {
          this.schedule.undo();
          continue;
        }
        this.schedule.keep();
        this.estimate.refresh();
        this.effort += kept.order.length / 2;
        current = score;
        this.nominal = round.valuer ? objective.score(kept.totals, kept.machineFree) : score;
        round.onKept(this.valuerScore);
      }
    }
  }

  /** Makes a random move and scores it: Infinity if it is void or its forecast exceeds `forecastLimit`. */
  private tryMove(round: Round, forecastLimit: number, cutoff: number): number {
    const { schedule, estimate, random } = this;
    const move = random.pick(this.wheel);
    this.effort += MOVE_EFFORT;
    if (!move.apply(random.pick(this.problem.open))) return Infinity;
    if (move.isForeseeable && schedule.kept.totals[VIOLATION] === 0) {
      const takesJobsAlong = this.alongChance > 0 && random.chance(this.alongChance);
      if (!estimate.forecast(takesJobsAlong)) return Infinity;
      const isScreened = !round.valuer || round.screensByObjective;
      const forecast = isScreened ? round.objective.score(estimate.totals, estimate.machineFree) : -Infinity;
      if (forecast > forecastLimit) return Infinity;
      // Moves that change nothing help to cross plateaus, but would take most of the time if all were made.
      if (Math.abs(forecast - this.nominal) < 1e-9 && !round.valuer && random.chance(NEUTRAL_MOVES_SKIPPED))
        return Infinity;
      if (takesJobsAlong) this.threading.takeJobsAlong();
    }
    this.effort += schedule.kept.order.length * (round.valuer ? VALUER_EFFORT_FACTOR : 1);
    return schedule.timeTrial(round.valuer !== undefined) ? this.scoreTimeline(round, cutoff) : Infinity;
  }

  private scoreTimeline({ objective, valuer, screensByObjective }: Round, cutoff: number): number {
    const { timeline } = this.schedule;
    const { totals, machineFree } = timeline.state;
    const nominal = objective.score(totals, machineFree);
    if (!valuer || nominal === Infinity) return nominal;
    // A worst case hangs on one chain of steps; a share of the nominal score rewards tidying the others too.
    const extra = screensByObjective ? 0.3 * nominal : 0;
    const disturbance = (this.problem.baseline?.stability ?? 0) * totals[MOVED];
    const score = valuer.score?.(timeline, cutoff - extra - disturbance) ?? valuer.value(timeline).value;
    this.valuerScore = score + disturbance;
    return this.valuerScore + extra;
  }

  private rescore(round: Round): number {
    this.schedule.timeTrial(true);
    const score = this.scoreTimeline(round, Infinity);
    this.schedule.keep();
    round.onKept(this.valuerScore);
    return score;
  }

  /** The lower quartile of what random moves cost, which gives temperatures their unit. */
  private typicalWorsening(round: Round, current: number): number {
    const worsenings: number[] = [];
    const budget = round.budget.share(0.05);
    for (let attempt = 0; attempt < 5 * CALIBRATION_MOVES && worsenings.length < CALIBRATION_MOVES; attempt++) {
      if (this.effort > BATCH_EFFORT) {
        this.effort = 0;
        if (budget.expired()) break;
      }
      const worsening = this.tryMove(round, Infinity, Infinity) - current;
      this.schedule.undo();
      if (worsening > 1e-9 && worsening < Infinity) worsenings.push(worsening);
    }
    return worsenings.sort((a, b) => a - b)[Math.floor(worsenings.length / 4)] ?? 1e-9;
  }
}

import { lowestItem } from '../../algorithms/subset-tables.ts';
import type { BeamModel, Candidates } from '../../search/beam.ts';
import type { Random } from '../../search/random.ts';
import { later, meanDuration, stageTotals, type FlowModel } from './model.ts';

const FRONT = 0;
const BACK = 1;
const JOBS_PER_WORD = 30;

/**
 * Builds an order from both ends inwards (after Libralesso, Focke, Secardin and Jost). Early states are ranked by how
 * little the stages idle, the tightest stages counting most; late states by their bound.
 *
 * A state holds, by stage: the time taken at the front, at the back, the idle part of each, and the open work.
 * The placed jobs follow as bits. A move is twice the job plus the end.
 */
export class TwoEndedOrder implements BeamModel {
  readonly stateSize: number;
  depth = 0;
  private readonly model: FlowModel;
  private readonly typical: number;
  private readonly root: Float64Array;
  private keptMoves: number[] = [];
  private target = Infinity;
  private idleWeight = 1;
  private readonly stageWeight: Float64Array;
  // Of the state being expanded: its open jobs, each stage's bound, and the weight of a minute's idling there.
  private readonly open: Int32Array;
  private openCount = 0;
  private readonly stageBound: Float64Array;
  private readonly minuteWeight: Float64Array;

  constructor(model: FlowModel) {
    this.model = model;
    this.typical = meanDuration(model) || 1;
    this.stateSize = 5 * model.stages + Math.ceil(model.jobs / JOBS_PER_WORD);
    this.root = new Float64Array(this.stateSize);
    this.open = new Int32Array(model.jobs);
    this.stageWeight = new Float64Array(model.stages);
    this.stageBound = new Float64Array(model.stages);
    this.minuteWeight = new Float64Array(model.stages);
  }

  /**
   * Sets up a search for makespans up to `target` that keeps `front` and `back` in place.
   * No one ranking suits all lines, so each search draws its own.
   */
  prepare(front: number[], back: number[], target: number, random: Random): void {
    const { model, root, stageWeight } = this;
    const { work, head, tail } = stageTotals(model);
    root.fill(0);
    [head, tail, head, tail, work].forEach((part, index) => root.set(part, index * model.stages));
    this.keptMoves = [...front.map((job) => 2 * job + FRONT), ...back.toReversed().map((job) => 2 * job + BACK)];
    for (const move of this.keptMoves) this.apply(root, 0, 0, move);
    this.depth = model.jobs - this.keptMoves.length;
    this.target = target;

    this.survey(root, 0);
    const sharpness = random.uniform(0.5, 3.5);
    this.stageBound.forEach((bound, stage) => {
      const slack = Math.max(0, target - bound) / this.typical;
      stageWeight[stage] = (slack + 2) ** -sharpness * Math.exp(0.3 * random.normal());
    });
    const mean = stageWeight.reduce((sum, weight) => sum + weight, 0) / model.stages;
    this.idleWeight = Math.exp(random.uniform(-3, 0.5)) / mean;
  }

  orderOf(moves: Int32Array): Int32Array {
    const jobsAt = (side: number): number[] =>
      [...this.keptMoves, ...moves].filter((move) => (move & 1) === side).map((move) => move >> 1);
    return Int32Array.from([...jobsAt(FRONT), ...jobsAt(BACK).reverse()]);
  }

  start(states: Float64Array): void {
    states.set(this.root);
  }

  expand(states: Float64Array, at: number, step: number, candidates: Candidates): void {
    const { stages, duration } = this.model;
    const { target, open, stageBound, stageWeight, minuteWeight, typical } = this;
    const parentBound = this.survey(states, at);
    // Close to the target, it pays to look for the end with less leeway.
    let side = step & 1;
    if (target - parentBound < typical)
      side = this.leeway(states, at, FRONT) <= this.leeway(states, at, BACK) ? FRONT : BACK;

    const time = at + side * stages;
    const otherTime = at + (1 - side) * stages;
    const done = (step + 1) / this.depth;
    let parentFactor = done;
    for (let stage = 0; stage < stages; stage++) {
      const weight = (1 - done) * this.idleWeight * stageWeight[stage];
      minuteWeight[stage] = weight / (states[time + stage] + typical);
      parentFactor += minuteWeight[stage] * states[time + 2 * stages + stage];
      parentFactor += (weight * states[otherTime + 2 * stages + stage]) / (states[otherTime + stage] + 1e-9);
    }
    const firstStage = side === FRONT ? 0 : stages - 1;
    const direction = side === FRONT ? 1 : -1;
    for (let index = 0; index < this.openCount; index++) {
      const hopeless = candidates.cutoff / parentBound;
      const lengths = open[index] * stages;
      let factor = parentFactor;
      let bound = 0;
      let passed = 0;
      for (let stage = firstStage, end = 0; passed < stages && !(factor > hopeless); passed++, stage += direction) {
        const free = states[time + stage];
        const start = later(end, free);
        bound = later(bound, stageBound[stage] + start - free);
        factor += minuteWeight[stage] * (start - free);
        end = start + duration[lengths + stage];
      }
      if (passed === stages && bound <= target) candidates.add(bound * factor, 2 * open[index] + side);
    }
  }

  apply(states: Float64Array, at: number, _step: number, move: number): void {
    const { stages, duration } = this.model;
    const job = move >> 1;
    const side = move & 1;
    const time = at + side * stages;
    for (let passed = 0, end = 0; passed < stages; passed++) {
      const stage = side === FRONT ? passed : stages - 1 - passed;
      const start = later(end, states[time + stage]);
      states[time + 2 * stages + stage] += start - states[time + stage];
      states[time + stage] = end = start + duration[job * stages + stage];
      states[at + 4 * stages + stage] -= duration[job * stages + stage];
    }
    states[at + 5 * stages + ((job / JOBS_PER_WORD) | 0)] += 1 << (job % JOBS_PER_WORD);
  }

  value(states: Float64Array, at: number): number {
    return this.survey(states, at);
  }

  /** Lists a state's open jobs and its stages' bounds, and returns the largest. */
  private survey(states: Float64Array, at: number): number {
    const { jobs, stages } = this.model;
    this.openCount = 0;
    for (let first = 0, word = at + 5 * stages; first < jobs; first += JOBS_PER_WORD, word++) {
      const all = (1 << Math.min(JOBS_PER_WORD, jobs - first)) - 1;
      for (let rest = all & ~states[word]; rest; rest &= rest - 1)
        this.open[this.openCount++] = first + lowestItem(rest);
    }
    let bound = 0;
    for (let stage = 0; stage < stages; stage++) {
      this.stageBound[stage] = states[at + stage] + states[at + stages + stage] + states[at + 4 * stages + stage];
      bound = later(bound, this.stageBound[stage]);
    }
    return bound;
  }

  /** How far the open jobs stay below the target, in sum, as the next at one end. */
  private leeway(states: Float64Array, at: number, side: number): number {
    const { stages, duration } = this.model;
    const { target, open, stageBound } = this;
    const time = at + side * stages;
    const direction = side === FRONT ? 1 : -1;
    let leeway = 0;
    for (let index = 0; index < this.openCount; index++) {
      let bound = 0;
      let stage = side === FRONT ? 0 : stages - 1;
      for (let passed = 0, end = 0; passed < stages && bound <= target; passed++, stage += direction) {
        const start = later(end, states[time + stage]);
        bound = later(bound, stageBound[stage] + start - states[time + stage]);
        end = start + duration[open[index] * stages + stage];
      }
      if (bound <= target) leeway += target - bound + 0.02 * this.typical;
    }
    return leeway;
  }
}

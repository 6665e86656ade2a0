import type { Budget } from '../methods/method.ts';
import { Shortlist } from './shortlist.ts';

/** Where a model lists a state's moves. Lower ranks are better; a move is any 32-bit integer. */
export type Candidates = Pick<Shortlist, 'add' | 'cutoff'>;

/**
 * A problem that is solved by exactly `depth` moves. A state is the `stateSize` numbers of `states` from `at` on.
 * Moves are ranked before they are made, so only the survivors cost a copy.
 */
export interface BeamModel {
  readonly stateSize: number;
  readonly depth: number;
  /** Writes the first state, at 0, over zeros. */
  start(states: Float64Array): void;
  /** Lists the moves from a state that is `step` moves deep. Ranks are compared across all states of one step. */
  expand(states: Float64Array, at: number, step: number, candidates: Candidates): void;
  /** Makes a move on a fresh copy of its parent. Returning false discards the result. */
  apply(states: Float64Array, at: number, step: number, move: number): boolean | void;
  /** Of the states of one step that share a key, only the best ranked survives. Small integers are fastest. */
  key?(states: Float64Array, at: number): number;
  /** The value of a finished state. */
  value(states: Float64Array, at: number): number;
}

export interface BeamPass {
  width: number;
  /** The best finished state's moves and value; absent if every state ran into a dead end. */
  best?: { moves: Int32Array; value: number };
  /** Whether the width dropped any state. If not, a wider pass would find the same. */
  truncated: boolean;
}

export interface Widening {
  firstWidth?: number;
  /** The factor from one width to the next; 2 by default. */
  growth?: number;
  maxWidth?: number;
  /** Called after each pass. It may retune the model, and returns false to stop. */
  onPass(pass: BeamPass): boolean | void;
}

/** Duplicates show only once a move is made, so more candidates are kept than the beam is wide. */
const CANDIDATES_PER_PLACE = 3;
const STATES_PER_CLOCK_CHECK = 256;
const MEMORY_BYTES = 192e6;

/** One pass. If the budget runs out on the way, the pass narrows to one state and still finishes. */
export function beamSearch(model: BeamModel, width: number, budget: Budget): BeamPass {
  const { stateSize, depth } = model;
  let states = new Float64Array(width * stateSize);
  let children = new Float64Array(width * stateSize);
  const parents = new Int32Array(depth * width);
  const moves = new Int32Array(depth * width);
  const shortlist = new Shortlist(width * CANDIDATES_PER_PLACE);
  const keys = new Set<number>();
  let count = 1;
  let room = width;
  let expanded = 0;
  let truncated = false;

  model.start(states);
  for (let step = 0; step < depth; step++) {
    shortlist.clear();
    for (let state = 0; state < count; state++) {
      if (state >= room) {
        truncated = true;
        break;
      }
      shortlist.parent = state;
      model.expand(states, state * stateSize, step, shortlist);
      if (++expanded % STATES_PER_CLOCK_CHECK === 0 && budget.expired()) room = 1;
    }

    count = 0;
    keys.clear();
    for (const place of shortlist.bestFirst()) {
      if (count === room) {
        truncated = true;
        break;
      }
      const at = count * stateSize;
      const from = shortlist.parents[place] * stateSize;
      for (let field = 0; field < stateSize; field++) children[at + field] = states[from + field];
      if (model.apply(children, at, step, shortlist.moves[place]) === false) continue;
      if (model.key && keys.size === keys.add(model.key(children, at)).size) continue;
      parents[step * width + count] = shortlist.parents[place];
      moves[step * width + count++] = shortlist.moves[place];
    }
    truncated ||= shortlist.cutoff < Infinity;
    [states, children] = [children, states];
  }

  let best = -1;
  let value = Infinity;
  for (let state = 0; state < count; state++) {
    const stateValue = model.value(states, state * stateSize);
    if (stateValue < value) [best, value] = [state, stateValue];
  }
  if (best < 0) return { width, truncated };
  const path = new Int32Array(depth);
  for (let step = depth - 1; step >= 0; step--) {
    path[step] = moves[step * width + best];
    best = parents[step * width + best];
  }
  return { width, truncated, best: { moves: path, value } };
}

/**
 * Repeats the search ever wider until the budget is spent, or until a pass drops nothing.
 * The last pass is sized to the time left; at the widest that memory allows, passes repeat.
 */
export function widenBeam(model: BeamModel, budget: Budget, widening: Widening): void {
  const { firstWidth = 1, growth = 2, maxWidth = Infinity } = widening;
  const bytesPerPlace = 16 * model.stateSize + 8 * model.depth + 200;
  const widest = Math.max(1, Math.min(maxWidth, Math.floor(MEMORY_BYTES / bytesPerPlace)));
  let width = Math.min(firstWidth, widest);
  while (!budget.expired()) {
    const secondsBefore = budget.secondsLeft();
    const pass = beamSearch(model, width, budget);
    if (widening.onPass(pass) === false || !pass.truncated || budget.expired()) return;
    const secondsLeft = budget.secondsLeft();
    const affordable = (0.85 * width * secondsLeft) / Math.max(secondsBefore - secondsLeft, 1e-6);
    // A pass that would leave too little for a wider one takes all the time instead.
    const next = affordable < width * growth * (1 + growth) ? affordable : width * growth;
    width = Math.max(1, Math.min(widest, Math.ceil(next)));
  }
}

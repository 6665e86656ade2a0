import { solveAssignment } from '../../algorithms/assignment.ts';
import type { ModelLender } from '../../milp/index.ts';
import type { Times, WheelModel } from '../../recourse/wheel/model.ts';
import { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import { branchAndCut } from '../changeover-tour/branch-and-cut.ts';
import { breedTours } from '../changeover-tour/edge-assembly.ts';
import { cyclesOf } from '../changeover-tour/model.ts';
import { TourMoves } from '../changeover-tour/tour-moves.ts';
import type { Budget } from '../method.ts';

const BREEDING_ROUNDS = 60;

export interface ShortestWheel {
  wheel?: number[];
  /** No wheel is shorter. It is at most `cutoff`, and Infinity proves that there is no wheel. */
  bound: number;
}

/** The shortest wheel at fixed times. Without `lend` it is only a short one, found at once. */
export function shortestWheel(
  { size }: WheelModel,
  times: Times,
  { budget, random, lend, cutoff = Infinity }: { budget: Budget; random: Random; lend?: ModelLender; cutoff?: number },
): ShortestWheel {
  const assignment = solveAssignment(times, size);
  if (!assignment) return { bound: Infinity };
  if (assignment.cost >= cutoff) return { bound: cutoff };
  const tours = { stops: size, cost: times };
  const incumbent = new Incumbent<Int32Array>(0, { rival: () => cutoff });
  incumbent.raiseBound(assignment.cost);
  let rounds = 0;
  const briefly = { ...budget, expired: () => ++rounds > BREEDING_ROUNDS || budget.expired() };
  breedTours(tours, assignment, incumbent, briefly, random);
  if (lend) branchAndCut(tours, assignment, lend, incumbent, budget);
  return { wheel: incumbent.solution && cyclesOf(incumbent.solution)[0], bound: Math.min(cutoff, incumbent.bound) };
}

/** A short wheel from the best assignment, which must exist. It may use a forbidden changeover. */
export function patchedWheel({ size }: WheelModel, times: Times, random: Random): number[] {
  const assignment = solveAssignment(times, size)!;
  const moves = new TourMoves({ stops: size, cost: times }, assignment, random);
  const successor = assignment.columnOfRow.slice();
  moves.patch(successor, true);
  moves.descend(successor);
  return cyclesOf(successor)[0];
}

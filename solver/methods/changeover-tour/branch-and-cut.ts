import type { Assignment } from '../../algorithms/assignment.ts';
import type { LinearModel, ModelLender, Term } from '../../milp/index.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Budget } from '../method.ts';
import { cyclesOf, lengthOf, type TourModel } from './model.ts';
import { weaklyLinkedSets } from './weak-links.ts';

const MOST_LINEAR_ARCS = 40_000;
const MOST_INTEGER_ARCS = 6_000;

interface Arc {
  from: number;
  to: number;
}

/** One column for each arc, in their order, and rows by which every stop is entered and left once. */
function addArcs(program: LinearModel, { stops, cost }: TourModel, arcs: Arc[], kind: 'continuous' | 'binary'): void {
  const leaving = Array.from({ length: stops }, (): Term[] => []);
  const entering = Array.from({ length: stops }, (): Term[] => []);
  for (const { from, to } of arcs) {
    const column = program[kind]({ cost: cost[from * stops + to] });
    leaving[from].push([column, 1]);
    entering[to].push([column, 1]);
  }
  for (const terms of [...leaving, ...entering]) program.equal(terms, 1);
}

/** A set of stops may not close a cycle of its own. The smaller side gives the sparser row. */
function forbidSubtour(program: LinearModel, stops: number, arcs: Arc[], set: number[]): void {
  const isSmall = 2 * set.length <= stops;
  const counted = new Uint8Array(stops).fill(isSmall ? 0 : 1);
  for (const stop of set) counted[stop] ^= 1;
  const inside: Term[] = [];
  arcs.forEach(({ from, to }, column) => counted[from] && counted[to] && inside.push([column, 1]));
  program.atMost(inside, Math.min(set.length, stops - set.length) - 1);
}

/**
 * Raises the bound to that of Held and Karp by subtour rows, then solves the integer programme on the arcs that can
 * still be in a better tour, forbidding its subtours until none is left.
 */
export function branchAndCut(
  model: TourModel,
  assignment: Assignment,
  lend: ModelLender,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
): void {
  const { stops, cost } = model;
  const room = incumbent.target() - assignment.cost;
  const arcs: Arc[] = [];
  cost.forEach((length, index) => {
    const [from, to] = [Math.floor(index / stops), index % stops];
    if (length - assignment.rowDual[from] - assignment.columnDual[to] <= room) arcs.push({ from, to });
  });
  if (incumbent.settled() || arcs.length > MOST_LINEAR_ARCS) return;

  // Dropped arcs hide only tours that are no better than the best known, so no bound may exceed that.
  const raiseBound = (bound: number): void =>
    incumbent.raiseBound(Math.min(incumbent.known(), bound - 1e-7 * Math.abs(bound)));
  const subtours: number[][] = [];
  const core = lend((program) => {
    addArcs(program, model, arcs, 'continuous');
    while (!incumbent.settled()) {
      const relaxed = program.solveLp(budget);
      if (relaxed.status === 'infeasible') incumbent.exhaust();
      if (relaxed.status !== 'optimal') return;
      raiseBound(relaxed.objective);
      const used = arcs
        .map((arc, column) => ({ ...arc, weight: relaxed.values[column] }))
        .filter((arc) => arc.weight > 1e-6);
      const violated = weaklyLinkedSets(stops, used, 2 - 1e-3);
      const slack = incumbent.target() - relaxed.objective + 1e-5;
      if (violated.length === 0) return arcs.filter((_, column) => relaxed.reducedCosts[column] <= slack);
      for (const set of violated) forbidSubtour(program, stops, arcs, set);
      subtours.push(...violated);
    }
  });
  if (!core || core.length > MOST_INTEGER_ARCS) return;

  lend((program) => {
    addArcs(program, model, core, 'binary');
    while (!incumbent.settled() && !budget.expired()) {
      for (const set of subtours.splice(0)) forbidSubtour(program, stops, core, set);
      const { status, bound } = program.solveMip(budget, {
        cutoff: incumbent.target() + incumbent.step / 2,
        onSolution(values) {
          const successor = new Int32Array(stops);
          core.forEach(({ from, to }, column) => values[column] > 0.5 && (successor[from] = to));
          const cycles = cyclesOf(successor);
          if (cycles.length > 1) subtours.push(...cycles);
          else incumbent.consider(lengthOf(model, successor), () => successor);
        },
      });
      if (status === 'infeasible') incumbent.exhaust();
      raiseBound(bound);
      if (subtours.length === 0) return;
    }
  });
}

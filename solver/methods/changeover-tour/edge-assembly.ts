import type { Assignment } from '../../algorithms/assignment.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { cyclesOf, inverseOf, lengthOf, type TourModel } from './model.ts';
import { TourMoves } from './tour-moves.ts';

const FIRST_POPULATION = 20;
const LARGEST_POPULATION = 320;
const CHILDREN = 12;
const IDLE_GENERATIONS = 3;

/**
 * The best child of two tours, if it beats the mother. The arcs in which they differ fall into alternating cycles;
 * a child takes the father's arcs on one of them, and is patched into a tour (Nagata's edge assembly crossover).
 */
function bestChild(moves: TourMoves, mother: Int32Array, father: Int32Array, random: Random): Int32Array | undefined {
  const predecessor = inverseOf(mother);
  const differences = cyclesOf(father.map((stop) => predecessor[stop])).filter((cycle) => cycle.length > 1);
  let best: Int32Array | undefined;
  let bestLength = lengthOf(moves.reduced, mother) - 1e-7;
  // With one difference, the only child is the father, and copying him would just thin the population.
  for (const difference of differences.length > 1 ? random.shuffle(differences).slice(0, CHILDREN) : []) {
    const child = mother.slice();
    for (const stop of difference) child[stop] = father[stop];
    moves.patch(child);
    const length = lengthOf(moves.reduced, child);
    if (length < bestLength) [best, bestLength] = [child, length];
  }
  return best;
}

/** Patches the assignment into a tour, then breeds ever larger populations of tours. */
export function breedTours(
  model: TourModel,
  assignment: Assignment,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
  populations = Infinity,
): void {
  const moves = new TourMoves(model, assignment, random);
  const keep = (tour: Int32Array): Int32Array => {
    incumbent.consider(lengthOf(model, tour), () => tour);
    return tour;
  };
  const done = (): boolean => incumbent.settled() || budget.expired();
  const patched = assignment.columnOfRow.slice();
  moves.patch(patched, true);
  moves.descend(patched);
  keep(patched);

  for (let round = 0; round < populations && !done(); round++) {
    const size = Math.min(FIRST_POPULATION * 2 ** round, LARGEST_POPULATION);
    const population: Int32Array[] = [patched];
    while (population.length < size && !done()) {
      const tour = moves.wander();
      moves.descend(tour);
      population.push(keep(tour));
    }
    for (let idle = 0; idle < IDLE_GENERATIONS; idle++) {
      random.shuffle(population);
      for (const [index, mother] of population.entries()) {
        if (done()) return;
        const child = bestChild(moves, mother, population.at(index - 1)!, random);
        if (child) [population[index], idle] = [keep(child), -1];
      }
    }
  }
}

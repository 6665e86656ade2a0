import { grainOf, type Search } from '../common/uncertain/search.ts';
import { annealQueue } from './anneal.ts';
import { smithBound } from './smith-bound.ts';
import { tailSolver } from './tail-graph.ts';
import { assignmentSolver, searchThresholds } from './threshold-search.ts';
import { worstCompletion, type Queue } from './worst-case.ts';

const MOST_ASSIGNED_JOBS = 800;
const MOST_LISTED_JOBS = 300;

export function grainOfQueue({ nominal, overrun, weight, budget }: Queue): number {
  return grainOf(nominal, overrun) * grainOf(weight) * grainOf([budget]);
}

/** A good order and a bound at once, then the proof where the size allows. */
export function proveQueue(queue: Queue, search: Search<Int32Array>): void {
  const count = queue.nominal.length;
  const stop = (): boolean => search.expired();
  const smith = search.during(0.3, () => smithBound(queue, 1000, stop));
  search.offer(smith.order, worstCompletion(queue, smith.order));
  search.raiseBound(smith.bound);
  search.during(0.2, () => annealQueue(queue, smith.order, 2000, search));
  const unweighted = queue.weight.every((weight) => weight === queue.weight[0]);
  if (search.expired() || count > (unweighted ? MOST_ASSIGNED_JOBS : MOST_LISTED_JOBS)) return;
  const solver = unweighted ? assignmentSolver(queue, stop) : tailSolver(queue, smith, search);
  if (solver) searchThresholds(queue, solver, search);
}

export function improveQueue(queue: Queue, search: Search<Int32Array>): void {
  const { order } = search.during(0.1, () => smithBound(queue, 200, () => search.expired()));
  search.offer(order, worstCompletion(queue, order));
  for (let sweeps = 2000; !search.expired(); sweeps *= 2) annealQueue(queue, search.best() ?? order, sweeps, search);
}

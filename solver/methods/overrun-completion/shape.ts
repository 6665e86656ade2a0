import type { Problem } from '../../plan/problem.ts';
import { hasListedOutcomes, isPlain, overrunCaps, timesOn, weightsOf } from '../common/uncertain/shape.ts';
import type { Queue } from './worst-case.ts';

/** The plan as plain jobs on one machine, whatever its measure. */
export function queueOf(problem: Problem): Queue | undefined {
  if (problem.machines.length !== 1 || !isPlain(problem) || hasListedOutcomes(problem)) return undefined;
  const [machine] = problem.machines;
  return {
    ...timesOn(problem.operations, machine),
    weight: weightsOf(problem),
    budget: overrunCaps(problem).byMachine[0],
  };
}

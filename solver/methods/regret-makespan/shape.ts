import type { Feature } from '../../plan/features.ts';
import { runOverrun, setupTime } from '../../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../../plan/problem.ts';
import { lateReleaseShape } from '../../risk/late-releases.ts';
import { budgetObstacle, plainObstacle, sizeObstacle } from '../common/uncertain/obstacle.ts';
import { timesOn } from '../common/uncertain/shape.ts';
import type { Crews, Lane } from './lanes.ts';

const FEATURES: Feature[] = [
  'eligibility',
  'changeovers',
  'differentTables',
  'startFamilies',
  'forbidden',
  'ownSetups',
];
/** Of a job after a job on a machine. */
const MOST_PAIRS = 2_000_000;

export function crewsObstacle(problem: Problem): string | undefined {
  return (
    plainObstacle(problem, FEATURES) ??
    sizeObstacle(problem, Math.floor(Math.sqrt(MOST_PAIRS / problem.machines.length))) ??
    budgetObstacle(problem) ??
    overrunObstacle(problem)
  );
}

function overrunObstacle({ machines, operations }: Problem): string | undefined {
  if (machines.some(({ table }) => table?.hasOverruns) || operations.some(({ setupOverrun }) => setupOverrun > 0)) {
    return 'setups that overrun';
  }
  // The worst outcome could then hold part of an overrun.
  const isUneven = (operation: Operation): boolean =>
    isOneEvent(operation) && new Set(operation.machines.map((machine) => runOverrun(operation, machine))).size > 1;
  return operations.some(isUneven)
    ? 'one "overrun" for machines of different speeds (give it for each machine)'
    : undefined;
}

function isOneEvent({ source }: Operation): boolean {
  return typeof source.overrun === 'number';
}

export function crewsOf(problem: Problem): Crews | undefined {
  const { goal, machines, operations } = problem;
  if (goal.measure !== 'makespan' || lateReleaseShape(problem) || crewsObstacle(problem)) return undefined;
  return {
    lanes: machines.map((machine) => laneOf(operations, machine)),
    overrun: machines.map((machine) => timesOn(operations, machine).overrun),
    follows: operations.map(isOneEvent),
  };
}

function laneOf(operations: readonly Operation[], machine: Machine): Lane {
  const { nominal } = timesOn(operations, machine);
  const after = (family: number): Float64Array =>
    nominal.map((run, job) => (run < Infinity ? run + setupTime(operations[job], machine, family) : Infinity));
  const between = new Float64Array(nominal.length ** 2).fill(Infinity);
  operations.forEach(({ family }, before) => {
    if (nominal[before] < Infinity) between.set(after(family).with(before, Infinity), before * nominal.length);
  });
  return { first: after(machine.family), between };
}

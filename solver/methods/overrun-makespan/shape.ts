import type { Machine, Problem } from '../../plan/problem.ts';
import { listedOutcomes } from '../../risk/limits.ts';
import { isPlain, overrunCaps, timesOn } from '../common/uncertain/shape.ts';
import type { Bank, BankMachine } from './bank.ts';

const MOST_JOBS = 2000;
const MOST_ENTRIES = 1_000_000;

export function bankOf(problem: Problem): Bank | undefined {
  const { goal, machines, operations } = problem;
  const entries = operations.length * machines.length * (goal.source.outcomes?.length || 1);
  if (goal.measure !== 'makespan' || operations.length > MOST_JOBS || entries > MOST_ENTRIES) return undefined;
  if (!isPlain(problem, ['eligibility'])) return undefined;
  const listed = listedOutcomes(problem);
  if (listed.length > 0) return machines.map((machine) => listedMachine(problem, listed, machine));
  const { byMachine } = overrunCaps(problem);
  return machines.map((machine) => ({ ...timesOn(operations, machine), budget: byMachine[machine.index] }));
}

function listedMachine({ operations }: Problem, listed: readonly Float64Array[], machine: Machine): BankMachine {
  const { nominal } = timesOn(operations, machine);
  const outcomes = listed.map((given) =>
    nominal.map((time, job) => (Number.isNaN(given[job]) || time === Infinity ? time : given[job] / machine.speed)),
  );
  return {
    nominal: nominal.map((_, job) => outcomes.reduce((least, times) => Math.min(least, times[job]), Infinity)),
    overrun: new Float64Array(nominal.length),
    budget: 0,
    outcomes,
  };
}

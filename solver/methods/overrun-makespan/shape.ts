import type { Machine, Problem } from '../../plan/problem.ts';
import { hasListedOutcomes, isPlain, overrunCap, timesOn } from '../uncertain/shape.ts';
import type { Bank, BankMachine } from './bank.ts';

const MOST_JOBS = 2000;
const MOST_ENTRIES = 1_000_000;

export function bankOf(problem: Problem): Bank | undefined {
  const { goal, machines, operations } = problem;
  const entries = operations.length * machines.length * (goal.source.outcomes?.length || 1);
  if (goal.measure !== 'makespan' || operations.length > MOST_JOBS || entries > MOST_ENTRIES) return undefined;
  if (!isPlain(problem, ['eligibility'])) return undefined;
  if (hasListedOutcomes(problem)) return machines.map((machine) => listedMachine(problem, machine));
  return machines.map((machine) => ({ ...timesOn(operations, machine), budget: overrunCap(problem, machine) }));
}

function listedMachine({ goal, operations }: Problem, machine: Machine): BankMachine {
  const { nominal } = timesOn(operations, machine);
  const outcomes = goal.source.outcomes!.map((outcome) => {
    const given = new Map<string, unknown>(Object.entries(outcome));
    return nominal.map((time, job) => {
      const listed = given.get(operations[job].job.id);
      return typeof listed === 'number' && time < Infinity ? listed / machine.speed : time;
    });
  });
  return {
    nominal: nominal.map((_, job) => outcomes.reduce((least, times) => Math.min(least, times[job]), Infinity)),
    overrun: new Float64Array(nominal.length),
    budget: 0,
    outcomes,
  };
}

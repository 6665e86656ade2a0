import type { Problem } from '../../plan/problem.ts';
import type { Measures, Schedule } from '../../plan/result.ts';
import { EPSILON } from '../../time/tolerance.ts';
import { Inspection, type Violation } from './inspection.ts';
import { keepsCrewsFixed, keepsItsMachine, keepsOneJobOrder, keepsWithinThePool } from './order-rules.ts';
import { readEntries, readTasks } from './read.ts';
import { actualsStand, keepsWorkingTime, oneThingAtATime, serversInOnePlace, waitsForItsTurn } from './time-rules.ts';

export type { Violation };

export interface Verdict {
  violations: Violation[];
  /** At the schedule's own times; absent for an answer without a schedule. */
  measures?: Measures;
  /** The goal's value, where the check of a policy or a commitment can recompute it without a solver. */
  value?: number;
}

const RULES = [
  actualsStand,
  oneThingAtATime,
  waitsForItsTurn,
  keepsWorkingTime,
  serversInOnePlace,
  keepsItsMachine,
  keepsOneJobOrder,
  keepsWithinThePool,
  keepsCrewsFixed,
];

export function measure({ problem, entries, tasks }: Inspection): Measures {
  const measures: Measures = { makespan: -Infinity, completion: 0, tardiness: 0, lateJobs: 0, setupTime: 0 };
  for (const { operations, weight, due } of problem.jobs) {
    const end = operations.reduce((latest, { index }) => Math.max(latest, entries[index]?.end ?? latest), -Infinity);
    if (end === -Infinity) continue;
    measures.makespan = Math.max(measures.makespan, end);
    measures.completion += weight * end;
    if (end <= due + EPSILON) continue;
    measures.tardiness += weight * (end - due);
    measures.lateJobs += weight;
  }
  if (measures.makespan === -Infinity) measures.makespan = 0;
  for (const task of tasks.flat()) if (task.kind === 'setup') measures.setupTime += task.length;
  return measures;
}

/** Holds a schedule's own times against the rules. It shares no code with the timing engine or any search. */
export function checkSchedule(problem: Problem, schedule: Schedule): Verdict & { measures: Measures } {
  const inspection = new Inspection(problem);
  readEntries(inspection, schedule);
  readTasks(inspection);
  for (const rule of RULES) rule(inspection);
  return { violations: inspection.violations, measures: measure(inspection) };
}

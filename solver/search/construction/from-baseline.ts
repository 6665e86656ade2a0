import type { Problem } from '../../plan/problem.ts';
import type { Schedule } from '../../plan/result.ts';
import { readSchedule } from '../../schedule/entries.ts';
import { timeReading } from '../../schedule/editing/retime.ts';
import { sequenceOfOperations, type Sequence } from '../../schedule/sequence.ts';
import { isWellFormed } from '../../schedule/well-formed.ts';
import { appendOperation } from './append.ts';

/**
 * An earlier schedule carried over to the plan as it is now. Operations that it lacks or has on a machine that can
 * no longer run them go at the end, with all that waits for them. Undefined if its orders cannot be kept.
 */
export function carryOver(problem: Problem, schedule: Schedule): Sequence | undefined {
  const reading = readSchedule(problem, schedule);
  const staying = new Set(reading.lanes.flat());
  const appended = problem.open.filter(({ index, job, predecessors }) => {
    const fellows = job.sameMachine || problem.sameOrder ? job.operations : [];
    const stays = [...predecessors, ...fellows].every((other) => other.actual || staying.has(other.index));
    if (!stays) staying.delete(index);
    return !staying.has(index);
  });
  const lanes = reading.lanes.map((lane) => lane.filter((operation) => staying.has(operation)));
  const timeline = timeReading(problem, { ...reading, lanes });
  if (!timeline) return undefined;
  for (const operation of appended) appendOperation(timeline, operation);
  const indices = appended.map((operation) => operation.index);
  const order = Int32Array.from([...timeline.order, ...sequenceOfOperations(problem, indices, []).order]);
  const sequence = { ...timeline.decisions(), order };
  return isWellFormed(problem, sequence) ? sequence : undefined;
}

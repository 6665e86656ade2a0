import { levelTimes } from '../../plan/levels.ts';
import { nameOf } from '../../plan/names.ts';
import type { Operation, Problem } from '../../plan/problem.ts';
import type { Schedule } from '../../plan/result.ts';
import { CHECK_TOLERANCE } from '../../time/tolerance.ts';
import { measure, type Verdict } from './index.ts';
import { Inspection } from './inspection.ts';
import { readEntries, readTasks } from './read.ts';
import { waitsForItsTurn } from './time-rules.ts';

function endsAtTopLevel(inspection: Inspection): void {
  for (const { operation, machine, entry } of inspection.lanes.flat()) {
    const end = entry.start + (levelTimes(operation, machine).at(-1) as number);
    if (Math.abs(entry.end - end) <= CHECK_TOLERANCE) continue;
    const message = `${nameOf(operation)} must end at ${inspection.at(end)}, after its longest level, not at ${inspection.at(entry.end)}.`;
    inspection.report('level', [operation], message);
  }
}

/** A margin reaches past the jobs that fill it, so each job is held against all before it, not just its neighbour. */
function keepsMargins(inspection: Inspection): void {
  for (const lane of inspection.lanes) {
    const levels = lane.map(({ operation, machine }) => levelTimes(operation, machine));
    /** By the criticality of a later job: until when the machine is held against it, and by whom. */
    const holds = new Map<number, { until: number; holder?: Operation }>(
      levels.map(({ length }) => [length, { until: -Infinity }]),
    );
    lane.forEach(({ operation, machine, entry }, position) => {
      const { until, holder } = holds.get(levels[position].length)!;
      if (holder && entry.start < until - CHECK_TOLERANCE) {
        const level = Math.min(levels[position].length, levelTimes(holder, machine).length);
        const message = `${nameOf(operation)} starts at ${inspection.at(entry.start)}, but ${nameOf(holder)} holds ${machine.id} at level ${level} until ${inspection.at(until)}.`;
        inspection.report('overlap', [holder, operation], message);
      }
      for (const [criticality, hold] of holds) {
        const end = entry.start + levels[position][Math.min(criticality, levels[position].length) - 1];
        if (end > hold.until) holds.set(criticality, { until: end, holder: operation });
      }
    });
  }
}

/** Checks a timetable in which two jobs on a machine may not overlap at the lower of their two criticalities. */
export function checkFixedStarts(problem: Problem, schedule: Schedule): Omit<Required<Verdict>, 'value'> {
  const inspection = new Inspection(problem);
  readEntries(inspection, schedule);
  readTasks(inspection);
  for (const rule of [endsAtTopLevel, keepsMargins, waitsForItsTurn]) rule(inspection);
  return { violations: inspection.violations, measures: measure(inspection) };
}

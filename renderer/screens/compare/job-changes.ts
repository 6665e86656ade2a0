import { changesBetween } from '../../../solver/schedule/reports/changes.ts';
import { EPSILON } from '../../../solver/time/tolerance.ts';
import { offsetOf, type Scheduled, type Side } from './side.ts';

export interface JobOutcome {
  machines: string[];
  end: number;
  /** Against the scenario's own due time. */
  lateness: number;
  /** How much later it ends than in the baseline. */
  shift?: number;
  /** It has another machine, or follows another job, than in the baseline. */
  moved?: boolean;
  turn?: 'becameLate' | 'cameOnTime';
}

/** A job in each side, where that side schedules it. */
export interface JobRow {
  job: string;
  outcomes: (JobOutcome | undefined)[];
}

function outcomesOf({ problem, schedule }: Scheduled): Map<string, JobOutcome> {
  const jobs = [...Map.groupBy(schedule, (entry) => entry.job)].map(([id, entries]): [string, JobOutcome] => {
    const end = entries.reduce((latest, entry) => Math.max(latest, entry.end), -Infinity);
    const over = end - (problem.jobById.get(id)?.due ?? Infinity);
    const machines = entries.toSorted((first, second) => first.start - second.start).map((entry) => entry.machine);
    return [id, { machines: [...new Set(machines)], end, lateness: over > EPSILON ? over : 0 }];
  });
  return new Map(jobs);
}

/** Every job, those whose lateness turned first, then by how far they shifted. The first side is the baseline. */
export function jobRows(sides: Side[]): JobRow[] {
  const outcomes = sides.map(({ scheduled }) => scheduled && outcomesOf(scheduled));
  const [baseline] = sides;
  sides.forEach((side, index) => {
    if (index === 0 || !side.scheduled || !baseline.scheduled) return;
    const { moved } = changesBetween(side.scheduled.problem, baseline.scheduled.schedule, side.scheduled.schedule);
    const movedJobs = new Set(moved.map(({ after }) => after.job));
    const offset = offsetOf(side, baseline);
    for (const [job, outcome] of outcomes[index]!) {
      const before = outcomes[0]!.get(job);
      const [wasLate, isLate] = [(before?.lateness ?? 0) > 0, outcome.lateness > 0];
      if (before) outcome.shift = outcome.end + offset - before.end;
      if (wasLate !== isLate) outcome.turn = isLate ? 'becameLate' : 'cameOnTime';
      outcome.moved = movedJobs.has(job);
    }
  });

  const jobs = new Set(outcomes.flatMap((side) => [...(side?.keys() ?? [])]));
  const turns = ({ outcomes }: JobRow): number => outcomes.filter((outcome) => outcome?.turn).length;
  const shift = ({ outcomes }: JobRow): number => Math.max(...outcomes.map((outcome) => Math.abs(outcome?.shift ?? 0)));
  return [...jobs]
    .map((job) => ({ job, outcomes: outcomes.map((side) => side?.get(job)) }))
    .sort((first, second) => turns(second) - turns(first) || shift(second) - shift(first));
}

export const JOB_CHANGES = [
  { name: 'Became late', applies: (outcome?: JobOutcome) => outcome?.turn === 'becameLate' },
  { name: 'Came on time', applies: (outcome?: JobOutcome) => outcome?.turn === 'cameOnTime' },
  { name: 'Moved', applies: (outcome?: JobOutcome) => outcome?.moved === true },
];

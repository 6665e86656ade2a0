import { clockOf } from '../../../service/model/clock.ts';
import type { PlantContent } from '../../../service/model/content.ts';
import type { Plan } from '../../../solver/plan/schema.ts';
import { dateFormats } from '../../format/dates.ts';
import { MEASURE_NAMES, objectiveName } from '../../format/goal.ts';
import { jobDifferences } from './jobs.ts';
import { changedFields } from './lists.ts';
import { plantDifferences } from './plant.ts';

/** How the inputs of `after` differ from those of `before`, in the planner's words. */
export function describeDifferences(before: PlantContent, after: PlantContent): string[] {
  return [
    ...goalDifferences(before.plan, after.plan),
    ...plantDifferences(before, after),
    ...jobDifferences(before.plan.jobs, after.plan.jobs),
    ...timeDifferences(before.plan, after.plan),
  ];
}

function goalDifferences({ goal: before = {} }: Plan, { goal: after = {} }: Plan): string[] {
  const ties = after.then?.map((measure) => MEASURE_NAMES[measure].toLowerCase()).join(', then ');
  const aim =
    after.risk === 'criticality' ? 'Fixed starts by criticality' : `The goal is ${objectiveName(after).toLowerCase()}`;
  // Another kind of decision has other settings altogether.
  if ((before.decide ?? 'schedule') !== (after.decide ?? 'schedule')) return [aim];
  const phrases = {
    decide: aim,
    minimize: aim,
    risk: aim,
    then: ties ? `Ties go by ${ties}` : 'No tie-breakers',
    deadline: 'Another deadline',
    budget: 'Protected against other overruns or delays',
    outcomes: 'Other listed outcomes',
    recourse: 'Other changes allowed later',
    quota: 'Another quota',
    table: 'A wheel from another table',
    anchor: 'Another anchor for the wheel',
  };
  return [...new Set(changedFields(before, after).map((field) => phrases[field]))];
}

function timeDifferences(before: Plan, after: Plan): string[] {
  const dates = dateFormats(after);
  const nowOf = (plan: Plan): number => clockOf(plan).minutes(plan.now ?? 0);
  const phrases: string[] = [];
  if (before.start !== after.start) phrases.push(dates.dated ? `Starts ${dates.dateTime(0)}` : 'No start date');
  if (nowOf(before) !== nowOf(after)) phrases.push(`Planned from ${dates.dateTime(nowOf(after))}`);
  return phrases;
}

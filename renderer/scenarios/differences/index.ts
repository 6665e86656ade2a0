import { clockOf } from '../../../service/model/clock.ts';
import type { PlantContent } from '../../../service/model/content.ts';
import { isEqual } from '../../../service/model/patch.ts';
import type { Plan } from '../../../solver/plan/schema.ts';
import { dateFormats } from '../../format/dates.ts';
import { goalWords } from '../../goal/words.ts';
import { jobDifferences } from './jobs.ts';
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

function goalDifferences(before: Plan, after: Plan): string[] {
  if (isEqual(before.goal ?? {}, after.goal ?? {})) return [];
  const words = goalWords(after);
  return [
    words === goalWords(before)
      ? 'The same goal, with other settings'
      : `Goal: ${words[0].toLowerCase()}${words.slice(1)}`,
  ];
}

function timeDifferences(before: Plan, after: Plan): string[] {
  const dates = dateFormats(after);
  const nowOf = (plan: Plan): number => clockOf(plan).minutes(plan.now ?? 0);
  const phrases: string[] = [];
  if (before.start !== after.start) phrases.push(dates.dated ? `Starts ${dates.dateTime(0)}` : 'No start date');
  if (nowOf(before) !== nowOf(after)) phrases.push(`Planned from ${dates.dateTime(nowOf(after))}`);
  return phrases;
}

import type { ScenarioContent } from '../../../service/model/content.ts';
import type { Scenario } from '../../../service/model/records.ts';
import { compile } from '../../../solver/plan/compile.ts';
import type { Problem } from '../../../solver/plan/problem.ts';
import type { Result, Schedule } from '../../../solver/plan/result.ts';
import { findIssues } from '../../../solver/plan/validation/validate.ts';
import { type KeyFigures, keyFigures } from '../../../solver/schedule/reports/key-figures.ts';
import { type DateFormats, dateFormats } from '../../format/dates.ts';
import type { SideRisk } from './risk.ts';

export interface Scheduled {
  problem: Problem;
  schedule: Schedule;
  figures: KeyFigures;
}

/** What a comparison needs of one scenario's content. An answer that is out of date is not compared. */
export interface Analysis {
  content: ScenarioContent;
  dates: DateFormats;
  result?: Result;
  scheduled?: Scheduled;
}

export interface Side extends Analysis {
  scenario: Scenario;
  /** Arrives later, and only for a schedule with uncertain times. */
  risk?: SideRisk;
}

export function analyse(content: ScenarioContent): Analysis {
  const { plan, outOfDate } = content;
  const result = outOfDate ? undefined : content.result;
  const analysis = { content, result, dates: dateFormats(plan) };
  if (!result?.schedule?.length || findIssues(plan).length > 0) return analysis;
  const problem = compile(plan);
  return {
    ...analysis,
    scheduled: { problem, schedule: result.schedule, figures: keyFigures(problem, result.schedule) },
  };
}

/** What to add to a side's minutes to put them on the clock of `reference`, whose plan may start on another day. */
export function offsetOf({ scheduled }: Side, reference: Side | undefined): number {
  const [clock, other] = [scheduled?.problem.clock, reference?.scheduled?.problem.clock];
  return clock?.hasStart && other?.hasStart ? other.fromEpoch(clock.toEpoch(0)) : 0;
}

/** A weekday alone would mislead among plans that start on different days, so their moments carry the date. */
export function withCommonDates(sides: Side[]): Side[] {
  if (new Set(sides.map(({ content }) => content.plan.start)).size <= 1) return sides;
  return sides.map((side) => ({ ...side, dates: { ...side.dates, moment: side.dates.dateTime } }));
}

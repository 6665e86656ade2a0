import { defined } from '../../../solver/plan/catalog.ts';
import { decidesSchedule, operationsOf } from '../../../solver/plan/defaults.ts';
import { type Plan, PLAN_FORMAT } from '../../../solver/plan/schema.ts';
import { findIssues } from '../../../solver/plan/validation/validate.ts';
import { Clock, formatLocal } from '../../../solver/time/clock.ts';
import { parseDate } from '../../../solver/time/typed-date.ts';
import { Zone } from '../../../solver/time/zone.ts';
import type { Imported } from '../../model/imported.ts';
import type { SourceFile } from '../files/sheet.ts';
import { Headers } from '../layout/headers.ts';
import { NO_MAPPING } from '../../model/sheet-mapping.ts';
import { assemble } from './assemble.ts';
import type { ImportContext, ImportOptions } from './context.ts';
import { Findings, quoted } from './findings.ts';
import { Names } from './names.ts';
import { asksForSchedule, readFrame } from './plan-sheet.ts';
import { previewOf, type SheetPreview } from './preview.ts';
import { kindOf, type Survey, survey } from './survey.ts';
import { readersOf, TableReader } from './table-reader.ts';

export interface ImportOutcome {
  /** Absent if there is any error: nothing is imported in part. */
  imported?: Imported;
  errors: string[];
  warnings: string[];
  needsDateOrder: boolean;
  sheets: SheetPreview[];
}

/** Turns workbooks and text tables into a plan. Bad input is reported, not thrown. */
export function importSheets(files: SourceFile[], options: ImportOptions = {}): ImportOutcome {
  const findings = new Findings();
  const headers = new Headers(options.mapping ?? NO_MAPPING);
  const found = survey(files, options, headers, findings);
  const context = createContext(found, options, findings);
  const readers = found.sheets.flatMap(({ table }) => (table ? new TableReader(context, table) : []));

  const plan: Plan = { format: PLAN_FORMAT, name: undefined };
  if (setFrame(context, plan, readersOf(readers, 'plan'))) {
    const hasCatalog = Boolean(options.into?.catalog.length);
    for (const reader of readers) {
      const needsNoDuration = !context.isSchedule || (hasCatalog && reader.has('product'));
      reader.checkColumns(headers, needsNoDuration ? ['duration'] : []);
    }
    assemble(context, plan, found.sheets, readers);
  }
  // Joined to a scenario, the plan is judged whole, and its problems are listed there.
  if (!findings.failed && !options.into) validate(context, defined(plan), files);

  const columns = (kind: 'jobs' | 'machines' | 'servers'): string[] => [
    ...new Set(readersOf(readers, kind).flatMap(({ table }) => [...table.columns.keys()])),
  ];
  const imported = {
    plan: defined(plan),
    commonTable: context.commonTable,
    columns: { jobs: columns('jobs'), machines: columns('machines'), servers: columns('servers') },
  };
  const { errors, warnings, needsDateOrder } = findings;
  return {
    imported: findings.failed ? undefined : imported,
    errors,
    warnings,
    needsDateOrder,
    sheets: found.sheets.map(previewOf),
  };
}

function createContext({ sheets, exported }: Survey, options: ImportOptions, findings: Findings): ImportContext {
  const { machines = [], calendars = [], changeovers = [], jobs = [] } = options.into?.plan ?? {};
  const namesOf = (ids: string[]): Names => {
    const names = new Names();
    ids.forEach((id) => names.add(id));
    return names;
  };
  const jobFamilies = jobs.flatMap((job) => [job, ...operationsOf(job)].flatMap(({ family }) => family ?? []));
  return {
    options,
    findings,
    exported,
    kinds: new Set(sheets.flatMap((sheet) => kindOf(sheet) ?? [])),
    isSchedule: options.into ? decidesSchedule(options.into.plan) : true,
    machines: namesOf(machines.map(({ id }) => id)),
    calendars: namesOf(calendars.map(({ id }) => id)),
    tables: namesOf(changeovers.map(({ id }) => id)),
    families: namesOf([...changeovers.flatMap((table) => table.families), ...jobFamilies]),
    origins: new Map(),
  };
}

/** Settles the start and the zone: by the options, or else the Plan sheet, or else the scenario. False if they are unusable. */
function setFrame(context: ImportContext, plan: Plan, planSheets: TableReader<'plan'>[]): boolean {
  const { options, findings } = context;
  const [planSheet] = planSheets;
  const stated = planSheet ? readFrame(planSheet) : {};
  const fallback = planSheet && context.exported.has(planSheet.sheet.place) ? undefined : options.into?.plan;
  if (planSheet) context.isSchedule = asksForSchedule(planSheet);
  const start = options.start ?? stated.start ?? fallback?.start;
  const timeZone = options.timeZone ?? stated.timeZone ?? fallback?.timeZone;

  const date = start !== undefined && /^\d{4}-/.test(start) ? parseDate(start, 'dmy') : undefined;
  const isBadStart = start !== undefined && (!date || date.offset !== undefined);
  const isBadZone = timeZone !== undefined && !Zone.exists(timeZone);
  if (isBadStart)
    findings.error(`--start: ${quoted(start)} is not a local date and time. Write it as 2027-01-18T06:00.`);
  if (isBadZone) {
    const place = options.timeZone === undefined && planSheet ? planSheet.sheet.place : '--time-zone';
    findings.error(`${place}: ${quoted(timeZone)} is not a time zone. Use a name such as Europe/Prague.`);
  }
  if (isBadStart || isBadZone) return false;
  plan.start = date && formatLocal(date.wall);
  plan.timeZone = timeZone;
  context.start = date && { wall: date.wall, clock: new Clock(plan.start, timeZone) };
  return true;
}

/** Adds the sheet and row to what the plan's own validation finds, such as jobs that wait for each other. */
function validate({ findings, origins }: ImportContext, plan: Plan, files: SourceFile[]): void {
  for (const { path, message } of findIssues(plan)) {
    const origin = path.map((_, depth) => origins.get(path.slice(0, depth + 1).join('/'))).findLast(Boolean);
    findings.error(`${origin ?? files.map((file) => file.name).join(', ')}: ${message}`);
  }
}

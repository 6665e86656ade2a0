import { familyOf, operationsOf } from '../../../solver/plan/defaults.ts';
import type { Plan, PlanCalendar, PlanMachine, PlanServer, PlanTable } from '../../../solver/plan/schema.ts';
import type { Recognition } from '../layout/recognise.ts';
import { SHEET_LIMITS, thousands } from '../../model/sheet-limits.ts';
import { readCalendarList, readClosed, readOvertime, readWeekly } from './calendars.ts';
import { finishTable, readChangeoverRows, readMatrix, type TableDrafts } from './changeovers.ts';
import type { ImportContext } from './context.ts';
import { readCosts, readLimits, readOutcomes } from './goal-sheets.ts';
import { type JobRow, readJobRow } from './job-rows.ts';
import { assembleJobs } from './jobs.ts';
import { readSettings } from './plan-sheet.ts';
import { readMachines, readServers, Roster } from './resources.ts';
import { readersOf, type TableReader } from './table-reader.ts';

/** Fills the plan from the sheets. Those that define names are read first, since their spelling is the one kept. */
export function assemble(context: ImportContext, plan: Plan, sheets: Recognition[], readers: TableReader[]): void {
  const calendars = new Map<string, PlanCalendar>();
  const drafts: TableDrafts = new Map();
  for (const reader of readersOf(readers, 'calendars')) readCalendarList(reader, calendars);
  for (const reader of readersOf(readers, 'shifts')) readWeekly(reader, 'shifts', calendars);
  for (const { sheet, matrix } of sheets) if (matrix) readMatrix(context, sheet, matrix, drafts);
  for (const reader of readersOf(readers, 'changeovers')) readChangeoverRows(reader, drafts);
  for (const { rows, columns } of readersOf(readers, 'machines')) {
    for (const id of rows.flatMap((row) => columns.machine.text(row) ?? [])) context.machines.add(id);
  }

  const machines = new Roster<PlanMachine>();
  const servers = new Roster<PlanServer>();
  const jobRows: JobRow[][] = [];
  for (const reader of readers) {
    for (const own of readersOf([reader], 'machines')) readMachines(own, machines);
    for (const own of readersOf([reader], 'servers')) readServers(own, servers);
    for (const own of readersOf([reader], 'jobs')) jobRows.push(own.rows.flatMap((row) => readJobRow(own, row) ?? []));
  }
  const jobs = assembleJobs(context, jobRows.flat());
  const jobsById = new Map(jobs.map((job) => [job.id, job]));
  for (const reader of readersOf(readers, 'costs')) readCosts(reader, jobsById);
  addNamedMachines(context, machines.entries);

  const owners = { calendars, machines: machines.entries, servers: servers.entries };
  for (const reader of readersOf(readers, 'breaks')) readWeekly(reader, 'breaks', calendars);
  for (const reader of readersOf(readers, 'overtime')) readOvertime(reader, calendars);
  for (const reader of readersOf(readers, 'closed')) readClosed(reader, owners);

  const lists = {
    calendars: [...calendars.values()],
    changeovers: [],
    machines: [...machines.entries.values()],
    servers: [...servers.entries.values()],
    jobs,
  };
  Object.assign(plan, lists);
  for (const reader of readersOf(readers, 'plan')) readSettings(reader, plan);
  plan.changeovers = finishTables(context, plan, drafts);
  for (const reader of readersOf(readers, 'outcomes')) readOutcomes(reader, plan, jobsById);
  for (const reader of readersOf(readers, 'limits')) readLimits(reader, plan, jobsById);
  checkSize(context, plan, readers);
  for (const list of Object.keys(lists) as (keyof typeof lists)[]) if (plan[list]?.length === 0) delete plan[list];
}

/** With no Machines sheet, a machine is there because a row names it. */
function addNamedMachines({ machines: names, options }: ImportContext, machines: Map<string, PlanMachine>): void {
  const present = new Set(options.into?.plan.machines?.map(({ id }) => id));
  for (const id of names.ids) if (!machines.has(id) && !present.has(id)) machines.set(id, { id });
}

function finishTables(context: ImportContext, plan: Plan, drafts: TableDrafts): PlanTable[] {
  const { machines = [], servers = [], jobs = [] } = plan;
  const referred = new Set([...machines, ...servers].map((resource) => resource.changeovers));
  return [...drafts.values()].flatMap((draft) => {
    const isUnused = !referred.has(draft.id) && plan.goal?.table !== draft.id && !context.exported.has(draft.place);
    if (!draft.isCommon && !(isUnused && drafts.size === 1)) {
      if (isUnused) context.findings.warn(`${draft.place}: no machine has ${draft.id} in its column Changeover table.`);
      return finishTable(context, draft, []) ?? [];
    }
    const served = machines.filter((machine) => (machine.changeovers ??= draft.id) === draft.id);
    context.commonTable = draft.id;
    const families = jobs.flatMap((job) => operationsOf(job).map((operation) => familyOf(job, operation)));
    return finishTable(context, draft, [...served.flatMap((machine) => machine.family ?? []), ...families]) ?? [];
  });
}

function checkSize(
  { findings, machines, isSchedule, options }: ImportContext,
  { jobs = [] }: Plan,
  readers: TableReader[],
): void {
  const place = (readersOf(readers, 'jobs')[0] ?? readers[0])?.sheet.place;
  const counts = {
    operations: jobs.reduce((sum, job) => sum + operationsOf(job).length, 0),
    machines: machines.ids.size,
  };
  for (const what of ['operations', 'machines'] as const) {
    if (counts[what] <= SHEET_LIMITS[what]) continue;
    findings.error(
      `${place}: there are ${thousands(counts[what])} ${what}, and the limit is ${thousands(SHEET_LIMITS[what])}. Split the plan.`,
    );
  }
  if (jobs.length === 0 && readersOf(readers, 'jobs').length > 0) findings.warn(`${place} has a header but no jobs.`);
  if (jobs.length > 0 && machines.ids.size === 0 && isSchedule) {
    const remedy = options.into ? 'Choose the column that holds the machines' : 'Add a column Machines';
    findings.error(`${place}: nothing names a machine. ${remedy}, or add a Machines sheet.`);
  }
}

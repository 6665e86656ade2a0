import { defined } from '../../solver/plan/catalog.ts';
import { listedMachines, operationId } from '../../solver/plan/defaults.ts';
import { lackingFamilies, withFamilies } from '../../solver/plan/editing/edit-table.ts';
import { listNames } from '../../solver/plan/issue.ts';
import { jobOfParts, partsOf } from '../../solver/plan/editing/job-parts.ts';
import { mapInstants } from '../../solver/plan/editing/map-instants.ts';
import type { Plan, PlanJob } from '../../solver/plan/schema.ts';
import { Clock } from '../../solver/time/clock.ts';
import { Zone } from '../../solver/time/zone.ts';

/** What a set of sheets holds. */
export interface Imported {
  plan: Plan;
  /** The changeover table that applies to every machine that names no other. */
  commonTable?: string;
  /** The columns that the sheets have. A field with no column keeps its value in a scenario. */
  columns: Record<'jobs' | 'machines' | 'servers', string[]>;
}

/** `add` takes only new jobs; `update` changes known ones too; `replace` also drops those that the sheets lack. */
export type MergeMode = 'add' | 'update' | 'replace';

export interface Merge {
  plan: Plan;
  jobs: { added: number; updated: number; removed: number; kept: number };
  newMachines: string[];
  /** What the planner should know before agreeing. */
  notes: string[];
}

/** By field, the column that speaks of it, where the names differ. Any one of several will do. */
const COLUMNS_OF: Record<string, string[]> = {
  changeovers: ['table'],
  duration: ['duration', 'durationByWorkers', 'durationByLevel', 'product'],
  durationByWorkers: ['duration', 'durationByWorkers', 'durationByLevel', 'product'],
  durationByLevel: ['duration', 'durationByWorkers', 'durationByLevel', 'product'],
};

/** Joins imported sheets to a scenario's plan, by id. Pins and progress stay with the operations that are still there. */
export function mergeImport(current: Plan, imported: Imported, mode: MergeMode): Merge {
  const incoming = inFrameOf(current, imported.plan);
  const { columns, commonTable } = imported;
  const notes: string[] = [];
  const plan: Plan = defined({
    ...current,
    start: current.start ?? incoming.start,
    timeZone: current.start === undefined ? incoming.timeZone : current.timeZone,
    workers: incoming.workers ?? current.workers,
    sameOrder: incoming.sameOrder ?? current.sameOrder,
    ...(mode === 'replace' && defined({ now: incoming.now, goal: incoming.goal })),
    calendars: upsert(current.calendars, incoming.calendars, (old, next) => ({ ...old, ...next })),
    changeovers: upsert(current.changeovers, incoming.changeovers, (_, next) => next),
    machines: upsert(current.machines, incoming.machines, (old, next) => overlay(old, next, columns.machines)),
    servers: upsert(current.servers, incoming.servers, (old, next) => overlay(old, next, columns.servers)),
  });
  if (commonTable)
    plan.machines = plan.machines?.map((machine) => ({
      ...machine,
      changeovers: incoming.machines?.find(({ id }) => id === machine.id)?.changeovers ?? commonTable,
    }));

  const known = new Set(current.jobs?.map(({ id }) => id));
  const listed = new Set(incoming.jobs?.map(({ id }) => id));
  const stays = (id: string): boolean => mode !== 'replace' || columns.jobs.length === 0 || listed.has(id);
  const remaining = (current.jobs ?? []).filter(({ id }) => stays(id));
  const jobs = upsert(remaining, incoming.jobs, (old, next) =>
    mode === 'add' ? old : updatedJob(old, next, columns.jobs, notes),
  )!;
  plan.jobs = jobs.map((job) => (job.after?.every(stays) === false ? { ...job, after: job.after.filter(stays) } : job));
  addFamilies(plan, notes);

  const added = jobs.length - remaining.length;
  const updated = mode === 'add' ? 0 : listed.size - added;
  const machines = new Set(current.machines?.map(({ id }) => id));
  return {
    plan,
    jobs: { added, updated, removed: known.size - remaining.length, kept: remaining.length - updated },
    newMachines: (plan.machines ?? []).map(({ id }) => id).filter((id) => !machines.has(id)),
    notes,
  };
}

/** A workbook with a start or zone of its own counts from there, and must be restated in the scenario's. */
function inFrameOf(current: Plan, incoming: Plan): Plan {
  const isSame = incoming.start === current.start && incoming.timeZone === current.timeZone;
  if (isSame || incoming.start === undefined || current.start === undefined || !Zone.exists(current.timeZone ?? 'UTC'))
    return incoming;
  const [from, to] = [new Clock(incoming.start, incoming.timeZone), new Clock(current.start, current.timeZone)];
  return mapInstants(incoming, (instant) => to.toInstant(to.fromEpoch(from.toEpoch(from.minutes(instant)))));
}

function upsert<Entry extends { id: string }>(
  current: Entry[] | undefined,
  incoming: Entry[] | undefined,
  update: (old: Entry, next: Entry) => Entry,
): Entry[] | undefined {
  if (!incoming) return current;
  const pending = new Map(incoming.map((entry) => [entry.id, entry]));
  const updated = (current ?? []).map((old) => {
    const next = pending.get(old.id);
    pending.delete(old.id);
    return next ? update(old, next) : old;
  });
  return [...updated, ...pending.values()];
}

/** The new entry, with those fields of the old for which the sheets have no column. */
function overlay<Entry extends object>(old: Entry, next: Entry, columns: string[]): Entry {
  const unspoken = Object.entries(old).filter(
    ([field]) => !(COLUMNS_OF[field] ?? [field]).some((column) => columns.includes(column)),
  );
  return { ...Object.fromEntries(unspoken), ...next };
}

function updatedJob(old: PlanJob, next: PlanJob, columns: string[], notes: string[]): PlanJob {
  const [before, after] = [partsOf(old), partsOf(next)];
  const byId = new Map(before.operations.map((operation, position) => [operationId(old, position), operation]));
  const isOneToOne = before.operations.length === 1 && after.operations.length === 1;
  const matches = after.operations.map((_, position) =>
    isOneToOne ? before.operations[0] : byId.get(operationId(next, position)),
  );
  const operations = after.operations.map((operation, position) => {
    const merged = overlay({ ...matches[position], id: operation.id }, operation, columns);
    // Durations by machine name the machines themselves.
    if (typeof operation.duration === 'object' && !operation.machines) delete merged.machines;
    const pinned = merged.pin?.machine;
    if (pinned !== undefined && listedMachines(merged)?.includes(pinned) === false) {
      notes.push(`${old.id} loses its pin, since ${pinned} can no longer run it.`);
      delete merged.pin;
    }
    return defined(merged);
  });
  if (before.operations.some((operation) => (operation.pin ?? operation.actual) && !matches.includes(operation))) {
    notes.push(`${old.id} loses the pin or progress of an operation that the sheets no longer have.`);
  }
  const job = overlay(before.job, after.job, columns);
  return jobOfParts({ job, operations });
}

/** A new family would otherwise stop the plan until it is typed into each table. */
function addFamilies(plan: Plan, notes: string[]): void {
  plan.changeovers &&= plan.changeovers.map((table) => {
    const lacking = lackingFamilies(plan, table);
    if (lacking.length === 0) return table;
    notes.push(
      `The changeover table ${table.id} gains ${listNames(lacking)}, with times of 0. Fill them in under Plant.`,
    );
    return withFamilies(table, [...table.families, ...lacking]);
  });
}

import type { Machine, Problem, Server } from '../../solver/plan/problem.ts';
import type { Schedule } from '../../solver/plan/result.ts';
import { lastPlacement, latenessOf, readPlacements, workingTimeFor } from '../../solver/schedule/reports/placements.ts';
import type { Activity, Placement, Placements } from '../../solver/schedule/reports/placements.ts';
import { closuresOf } from '../../solver/time/periods.ts';
import { subtractSpans, type Span } from '../../solver/time/spans.ts';
import { CHECK_TOLERANCE } from '../../solver/time/tolerance.ts';
import type { WorkingTime } from '../../solver/time/working-time.ts';
import { formatCount } from '../format/numbers.ts';
import type { Bar, ChartModel, ChartOperation, Row } from './model.ts';

/** "S1" for "Setter 1", "HC" for "Hygiene crew". */
export function initialsOf(name: string): string {
  const words = name.match(/\p{L}+|\d+/gu) ?? [name];
  return words
    .slice(0, 3)
    .map((word) => (/\d/.test(word) ? word : [...word][0].toUpperCase()))
    .join('');
}

const offTimes = new WeakMap<WorkingTime, { known: Span; spans: Span[] }>();

/** Unrolled well past the window, so that panning seldom has to ask the calendar again. */
function offTimeIn(working: WorkingTime, window: Span): Span[] {
  if (working.isAlways) return [];
  let cached = offTimes.get(working);
  if (!cached || window.from < cached.known.from || window.to > cached.known.to) {
    const margin = window.to - window.from;
    const known = { from: window.from - margin, to: window.to + margin };
    cached = { known, spans: subtractSpans([known], working.spansBetween(known.from, known.to)) };
    offTimes.set(working, cached);
  }
  return cached.spans.filter(({ from, to }) => to > window.from && from < window.to);
}

function resourceRow(problem: Problem, kind: Row['kind'], resource: Machine | Server): Row {
  const { id, index, working } = resource;
  const offTime = (window: Span): Span[] => offTimeIn(working, window);
  return { kind, id, resource: index, bars: [], reach: [], offTime, closures: closuresOf(problem, resource) };
}

function piecesOf(activity: Activity, { now }: Problem): Span[] | undefined {
  const { from, to } = activity;
  const working = workingTimeFor(activity);
  if (working.worked(from, to) >= to - from - CHECK_TOLERANCE) return undefined;
  const pauses = offTimeIn(working, activity);
  // Recorded work may lie outside working time, and must still be seen where it began or ended.
  const isRecorded = activity.placement.operation.actual !== undefined;
  return subtractSpans(
    [activity],
    isRecorded ? pauses.filter((pause) => pause.from > from && (pause.to < to || pause.from >= now)) : pauses,
  );
}

function runDetail({ operation, entry }: Placement, family: string): string | undefined {
  const { source, operations, id } = operation.job;
  if (entry.workers) return formatCount(entry.workers, 'worker');
  if (operations.length > 1) return /^\d+$/.test(operation.id) ? `Step ${operation.id}` : operation.id;
  return source.name ?? source.product ?? (family === id ? undefined : family);
}

function addBars(problem: Problem, rows: Row[], operation: ChartOperation): void {
  const { placement, entry } = operation;
  const add = (bar: Bar): void => {
    rows[bar.row].bars.push(bar);
    operation.bars.push(bar);
  };
  for (const activity of [placement.run, ...placement.activities.slice(0, -1)]) {
    const { kind, from, server, transfer } = activity;
    // In a worst case, work that no longer fits its calendar never ends.
    if (!Number.isFinite(activity.to)) continue;
    const shape = { kind, operation, activity, from, to: activity.to, pieces: piecesOf(activity, problem) };
    const row = placement.machine.index;
    const item = kind === 'load' ? problem.families[activity.family] : undefined;
    if (kind === 'run')
      add({
        ...shape,
        row,
        label: entry.job,
        detail: runDetail(placement, operation.family),
        levels: levelsOf(problem, placement),
      });
    else add({ ...shape, row, label: item ?? (server && problem.servers.length > 1 ? initialsOf(server.id) : '') });
    if (!server) continue;
    const serverRow = problem.machines.length + server.index;
    const detail = `${entry.machine} · ${item ?? entry.job}`;
    add({
      ...shape,
      row: serverRow,
      label: entry.machine.length > 4 ? initialsOf(entry.machine) : entry.machine,
      detail,
    });
    if (transfer > 0)
      add({ kind: 'transfer', operation, activity, from: from - transfer, to: from, row: serverRow, label: '' });
  }
}

function levelsOf({ goal }: Problem, { operation, machine, run }: Placement): number[] | undefined {
  if (goal.kind !== 'criticality') return undefined;
  const lower = (operation.source.durationByLevel ?? []).slice(0, -1);
  return [...lower.map((minutes) => Math.min(run.from + minutes / machine.speed, run.to)), run.to];
}

function chartOperation(
  placements: Placements,
  placement: Placement,
  familyIndexes: Map<number, number>,
): ChartOperation {
  const { index, job, family, actual, source } = placement.operation;
  const last = lastPlacement(placements, job)!;
  const hasDue = job.due < Infinity;
  return {
    index,
    placement,
    entry: placement.entry,
    jobIndex: job.index,
    family: placements.problem.families[family],
    familyIndex: familyIndexes.get(family)!,
    isLast: last === placement,
    due: hasDue ? job.due : undefined,
    lateness: hasDue ? last.run.to - job.due : undefined,
    late: latenessOf(placements, job) > 0,
    state: !actual ? 'planned' : actual.isDone ? 'done' : 'running',
    pinned: !actual && (source.pin?.machine !== undefined || source.pin?.start !== undefined),
    bars: [],
  };
}

function poolUsage({ lanes }: Placements, problem: Problem): NonNullable<ChartModel['pool']>['usage'] {
  const changes = new Map<number, number>();
  for (const { entry, run } of lanes.flat()) {
    for (const { from, to } of entry.workers && run.to < Infinity ? (piecesOf(run, problem) ?? [run]) : []) {
      changes.set(from, (changes.get(from) ?? 0) + entry.workers!);
      changes.set(to, (changes.get(to) ?? 0) - entry.workers!);
    }
  }
  const steps = [...changes].filter(([, change]) => change !== 0).sort(([a], [b]) => a - b);
  let workers = 0;
  return steps
    .map(([from, change], step) => ({ from, to: steps[step + 1]?.[0] ?? from, workers: (workers += change) }))
    .filter((step) => step.workers > 0);
}

/** The families that operations have, in the plan's order, which fixes their colours. */
export function chartFamilies(problem: Problem): number[] {
  return [...new Set(problem.operations.map(({ family }) => family))].sort((a, b) => a - b);
}

export function buildChart(problem: Problem, schedule: Schedule, withServers = true): ChartModel {
  const placements = readPlacements(problem, schedule);
  const familyIndexes = new Map(chartFamilies(problem).map((family, index) => [family, index]));
  const rows = [
    ...problem.machines.map((machine) => resourceRow(problem, 'machine', machine)),
    ...problem.servers.map((server) => resourceRow(problem, 'server', server)),
  ];
  const operations = placements.byOperation.map((placement) =>
    placement && placement.run.to < Infinity ? chartOperation(placements, placement, familyIndexes) : undefined,
  );
  const placed = operations.filter((operation) => operation !== undefined);
  for (const operation of placed) addBars(problem, rows, operation);
  for (const row of rows) {
    let reach = -Infinity;
    row.reach = row.bars.sort((a, b) => a.from - b.from).map(({ to }) => (reach = Math.max(reach, to)));
  }
  if (!withServers) {
    rows.length = problem.machines.length;
    for (const operation of placed) operation.bars = operation.bars.filter(({ row }) => row < rows.length);
  }
  if (problem.workers > 0)
    rows.push({ kind: 'pool', id: 'Workers', resource: 0, bars: [], reach: [], offTime: () => [], closures: [] });
  return {
    rows,
    operations,
    routes: Map.groupBy(placed, ({ entry }) => entry.job),
    extent: placements.extent,
    now: problem.now,
    deadline: problem.goal.deadline < Infinity ? problem.goal.deadline : undefined,
    levels: placed.reduce((most, { bars }) => Math.max(most, bars[0].levels?.length ?? 1), 1),
    pool: problem.workers > 0 ? { size: problem.workers, usage: poolUsage(placements, problem) } : undefined,
  };
}

import { familyOf, operationId, operationsOf } from '../../../solver/plan/defaults.ts';
import type { Measures, Result, ScheduleEntry, Visit } from '../../../solver/plan/result.ts';
import type { Plan, PlanJob, PlanOperation } from '../../../solver/plan/schema.ts';
import { Clock } from '../../../solver/time/clock.ts';
import { REPORT_SHEETS } from '../../model/sheet-columns.ts';
import type { OutputCell, OutputSheet } from '../write-workbook.ts';

const CERTAINTIES = { exact: 'Exact', guarantee: 'At most this', estimate: 'An estimate' };
const STATUSES = {
  optimal: 'Proved the best',
  feasible: 'Keeps every rule',
  infeasible: 'No answer exists',
  unknown: 'No answer was found',
};

interface Line {
  entry: ScheduleEntry;
  job?: PlanJob;
  operation?: PlanOperation;
  isLast: boolean;
}

/** The sheets that show a result to people. */
export class Report {
  private readonly plan: Plan;
  private readonly result: Partial<Result>;
  private readonly clock: Clock;
  private readonly lines: Line[];

  constructor(plan: Plan, result: Partial<Result>) {
    this.plan = plan;
    this.result = result;
    this.clock = new Clock(plan.start, plan.timeZone);
    const jobs = new Map(plan.jobs?.map((job) => [job.id, job]));
    this.lines = (result.schedule ?? []).map((entry) => {
      const job = jobs.get(entry.job);
      const operations = job ? operationsOf(job) : [];
      const position = operations.findIndex((_, index) => operationId(job!, index) === (entry.operation ?? '1'));
      return { entry, job, operation: operations[position], isLast: position === operations.length - 1 };
    });
  }

  sheets(): OutputSheet[] {
    return [this.byMachine(), this.byServer(), this.decision(), this.figures()].filter(({ rows }) => rows.length > 1);
  }

  byMachine(): OutputSheet {
    const header = [
      'Machine',
      'Job',
      'Operation',
      'Product',
      'Family',
      'Quantity',
      this.headed('Setup start'),
      this.headed('Setup end'),
      'Server',
      this.headed('Start'),
      this.headed('End'),
      'Workers',
      this.headed('Due'),
      'Late (min)',
    ];
    const rows = inOrderOf(this.plan.machines, this.lines, ({ entry }) => entry.machine).map(
      ({ entry, job, operation, isLast }) => {
        const due = job?.due === undefined ? undefined : this.clock.minutes(job.due);
        const late = isLast && due !== undefined ? rounded(Math.max(0, entry.end - due)) : undefined;
        const { setup } = entry;
        const family = job && operation && (operation.family ?? job.family);
        const times = [
          this.moment(setup?.start),
          this.moment(setup?.end),
          setup?.server ?? undefined,
          this.moment(entry.start),
          this.moment(entry.end),
        ];
        return [
          entry.machine,
          entry.job,
          entry.operation,
          job?.product,
          family,
          job?.quantity,
          ...times,
          entry.workers,
          this.moment(due),
          late,
        ];
      },
    );
    return withoutEmptyColumns(REPORT_SHEETS.byMachine, header, rows);
  }

  private byServer(): OutputSheet {
    const visits = this.lines.flatMap(({ entry, job, operation }) => {
      const task = (
        visit: Visit | undefined,
        name: string,
        what?: string,
      ): (Visit & { entry: ScheduleEntry; name: string; what?: string })[] =>
        visit?.server ? [{ ...visit, entry, name, what }] : [];
      const loads = (entry.loads ?? []).flatMap((load, index) => task(load, 'Load', operation?.loads?.[index]?.item));
      return [...task(entry.setup, 'Setup', job && operation && familyOf(job, operation)), ...loads];
    });
    visits.sort((a, b) => a.start - b.start);
    const rows = inOrderOf(this.plan.servers, visits, ({ server }) => server!).map(
      ({ server, start, end, entry, name, what }) => [
        server,
        this.moment(start),
        this.moment(end),
        name,
        entry.machine,
        entry.job,
        entry.operation,
        what,
      ],
    );
    const header = [
      'Server',
      this.headed('Start'),
      this.headed('End'),
      'Task',
      'Machine',
      'Job',
      'Operation',
      'Family or item',
    ];
    return withoutEmptyColumns(REPORT_SHEETS.byServer, header, rows);
  }

  decision(): OutputSheet {
    const { loading, chosen, wheel, list } = this.result;
    const numbered = (header: string, ids: string[] = []): OutputCell[][] => [
      ['Position', header],
      ...ids.map((id, index) => [index + 1, id]),
    ];
    const rows = loading
      ? [['Job', 'Machine'], ...Object.entries(loading)]
      : wheel
        ? numbered('Family', wheel)
        : chosen
          ? numbered('Chosen job', chosen)
          : numbered('Job to start next', list);
    return { name: REPORT_SHEETS.decision, rows, filter: true };
  }

  private figures(): OutputSheet {
    const { status, objective, certainty, bound, measures, reasons = [] } = this.result;
    const rows: OutputCell[][] = [
      ...(measures ? this.measureRows(measures) : []),
      ['Status', status && STATUSES[status]],
      ['Value of the goal', objective],
      ['That value is', certainty && CERTAINTIES[certainty]],
      ['No answer is below', bound],
      ...reasons.map((reason) => ['Reason', reason]),
    ];
    return {
      name: REPORT_SHEETS.figures,
      rows: [['Figure', 'Value'], ...rows.filter(([, value]) => value !== undefined)],
    };
  }

  private measureRows(measures: Measures): OutputCell[][] {
    return [
      ['All jobs done', this.clock.hasStart ? this.moment(measures.makespan) : undefined],
      ['Makespan (min)', rounded(measures.makespan)],
      ['Jobs', this.plan.jobs?.length],
      ['Late jobs, weighted', rounded(measures.lateJobs)],
      ['Tardiness, weighted (min)', rounded(measures.tardiness)],
      ['Setup time (min)', rounded(measures.setupTime)],
      ['Sum of completion times, weighted (min)', rounded(measures.completion)],
    ];
  }

  private moment(minutes: number | undefined): OutputCell {
    if (minutes === undefined) return undefined;
    return this.clock.hasStart ? { date: this.clock.toLocal(minutes) } : rounded(minutes);
  }

  private headed(name: string): string {
    return this.clock.hasStart ? name : `${name} (min)`;
  }
}

function inOrderOf<Item>(resources: { id: string }[] = [], items: Item[], idOf: (item: Item) => string): Item[] {
  const rank = new Map(resources.map(({ id }, index) => [id, index]));
  return items.toSorted((a, b) => (rank.get(idOf(a)) ?? rank.size) - (rank.get(idOf(b)) ?? rank.size));
}

function withoutEmptyColumns(name: string, header: string[], rows: OutputCell[][]): OutputSheet {
  const used = header.map((_, column) => rows.some((row) => row[column] !== undefined));
  return { name, filter: true, rows: [header, ...rows].map((row) => row.filter((_, column) => used[column])) };
}

function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}

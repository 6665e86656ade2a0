import { defined } from '../../../solver/plan/catalog.ts';
import type { Plan, PlanCost, PlanJob } from '../../../solver/plan/schema.ts';
import type { Row } from '../files/sheet.ts';
import type { CellReader } from './cell-reader.ts';
import { readChangeover } from './changeovers.ts';
import type { TableReader } from './table-reader.ts';

type Jobs = Map<string, PlanJob>;

/** A row with no machine is its job's one cost. */
export function readCosts({ rows, columns }: TableReader<'costs'>, jobs: Jobs): void {
  for (const [job, own] of Map.groupBy(rows, (row) => jobAt(columns.job.require(row), row, jobs))) {
    const costs = new Map<string | undefined, PlanCost>();
    for (const row of own) {
      const machine = columns.machine.machine(row);
      const repeats = costs.has(machine) || costs.has(undefined) || (machine === undefined && costs.size > 0);
      if (job && repeats) columns.job.fail(row, 'already has this cost. Give it one cost, or one for each machine.');
      costs.set(
        machine,
        defined({ commit: columns.commit.number(row), run: columns.run.number(row), rise: columns.rise.number(row) }),
      );
    }
    if (job) job.cost = costs.get(undefined) ?? Object.fromEntries(costs);
  }
}

/** Each outcome lists jobs' durations or, for a wheel, changeovers. A row with neither is an outcome with no change. */
export function readOutcomes({ rows, columns }: TableReader<'outcomes'>, plan: Plan, jobs: Jobs): void {
  const goal = (plan.goal ??= {});
  const families = plan.changeovers?.find((table) => table.id === goal.table)?.families ?? [];
  const positions = new Map(families.map((family, index) => [family, index]));
  const known = { find: (family: string) => (positions.has(family) ? family : undefined) };
  const positionAt = (column: CellReader, row: Row): number | undefined =>
    positions.get(column.known(row, column.family(row) ?? '', known, "family of the wheel's table", 'Changeovers'));

  const matrixOf = (own: Row[]): (number | null)[][] => {
    const matrix = families.map(() => families.map((): number | null => 0));
    for (const row of own) {
      const [from, to, time] = [
        positionAt(columns.from, row),
        positionAt(columns.to, row),
        readChangeover(columns.time.require(row), row),
      ];
      if (from !== undefined && to !== undefined && time !== undefined) matrix[from][to] = time;
    }
    return matrix;
  };
  const durationsOf = (own: Row[]): Record<string, number> =>
    Object.fromEntries(
      own.flatMap((row) => {
        const job = jobAt(columns.job, row, jobs);
        return job ? [[job.id, columns.time.require(row).length(row) ?? 0]] : [];
      }),
    );
  const outcomes = [...Map.groupBy(rows, (row) => columns.outcome.require(row).text(row)).values()];
  (goal.outcomes ??= []).push(
    ...outcomes.map((own) => (columns.from.text(own[0]) === undefined ? durationsOf(own) : matrixOf(own))),
  );
}

export function readLimits({ rows, columns }: TableReader<'limits'>, plan: Plan, jobs: Jobs): void {
  const limits = (((plan.goal ??= {}).budget ??= {}).limits ??= []);
  for (const own of Map.groupBy(rows, (row) => columns.limit.require(row).text(row)).values()) {
    const atMost = columns.atMost.require(own[0]).signedNumber(own[0]) ?? 0;
    const terms = own.flatMap((row) => {
      if ((columns.atMost.signedNumber(row) ?? atMost) !== atMost)
        columns.atMost.fail(row, `differs from row ${own[0].number}, of the same limit.`);
      const job = jobAt(columns.job, row, jobs);
      return job
        ? [defined({ job: job.id, machine: columns.machine.machine(row), factor: columns.factor.signedNumber(row) })]
        : [];
    });
    limits.push({ terms, atMost });
  }
}

function jobAt(column: CellReader, row: Row, jobs: Jobs): PlanJob | undefined {
  const id = column.text(row);
  return id === undefined
    ? undefined
    : jobs.get(column.known(row, id, { find: (name) => jobs.get(name)?.id }, 'job', 'Jobs'));
}

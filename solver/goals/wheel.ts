import { issueAt, listNames, type PlanIssue, type PlanPath } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';
import type { PlanTable } from '../plan/schema.ts';
import type { Violation } from '../schedule/checker/index.ts';
import { commitmentRefusals } from './commitment.ts';
import { type GoalDefinition, refuseGoalFields } from './definition.ts';

const BOOKING_FIELDS = ['quota', 'budget.totalRise', 'budget.limits', 'recourse.pull', 'recourse.revise'];

const tableOf = ({ plan, goal }: Problem): PlanTable | undefined =>
  plan.changeovers?.find(({ id }) => id === goal.source.table);

function refusals(problem: Problem): PlanIssue[] {
  const {
    budget,
    recourse,
    source: { anchor, outcomes = [] },
  } = problem.goal;
  const issues = [
    ...commitmentRefusals(problem),
    ...refuseGoalFields(problem, BOOKING_FIELDS, 'a wheel does not take this. Remove it.'),
  ];
  const refuse = (path: PlanPath, fault: string): void =>
    void issues.push(issueAt(problem.plan, ['goal', ...path], fault));
  const table = tableOf(problem);
  if (!table) {
    refuse(['table'], 'this is missing. Name the changeover table whose families form the wheel.');
    return issues;
  }
  const { id, families, times } = table;
  const size = families.length;

  if (size < 3) refuse(['table'], `a wheel needs three families or more, and "${id}" has ${size}. Add families.`);
  if (anchor !== undefined && !families.includes(anchor))
    refuse(['anchor'], `"${id}" has no family "${anchor}". Name one of its families.`);
  if (recourse.skip !== undefined && recourse.replace !== undefined)
    refuse(['recourse', 'skip'], 'this does not go with "replace". Keep one of them.');
  if (recourse.skip && anchor === undefined)
    refuse(['anchor'], '"skip" needs it. Name the family that is never skipped.');
  if (recourse.skip && recourse.skip > size - 2)
    refuse(['recourse', 'skip'], `two families must remain. Skip at most ${Math.max(0, size - 2)}.`);
  if (!budget.partial && !Number.isInteger(budget.overruns ?? 0))
    refuse(['budget', 'overruns'], 'give a whole number, or set "partial".');
  if (outcomes.length > 0 && budget.overruns !== undefined)
    refuse(['budget', 'overruns'], 'listed "outcomes" take the place of overruns. Keep one of them.');

  outcomes.forEach((matrix, outcome) => {
    if (!Array.isArray(matrix) || matrix.length !== size || matrix.some((row) => row.length !== size)) {
      return refuse(['outcomes', outcome], `give a whole matrix of ${size} rows and columns, as "${id}" has.`);
    }
    matrix.forEach((row, before) => {
      const after = row.findIndex(
        (time, column) => time === null && column !== before && times[before][column] !== null,
      );
      if (after >= 0)
        refuse(
          ['outcomes', outcome],
          `${families[before]} to ${families[after]} has no time. Give one, or forbid it in "${id}".`,
        );
    });
  });
  return issues;
}

export const wheelGoal: GoalDefinition = {
  refusals,
  check(problem, { wheel }) {
    const violation = (message: string): Violation => ({ rule: 'commitment', message, jobs: [] });
    const { families = [], times = [] } = tableOf(problem) ?? {};
    if (!wheel) return { violations: [violation('The result has no wheel.')] };
    const misfits = [...new Set([...families, ...wheel])].filter(
      (family) => !families.includes(family) || wheel.filter((other) => other === family).length !== 1,
    );
    if (misfits.length > 0)
      return { violations: [violation(`The wheel must hold each family once, unlike ${listNames(misfits)}.`)] };
    const violations = wheel.flatMap((before, place) => {
      const after = wheel[(place + 1) % wheel.length];
      return times[families.indexOf(before)][families.indexOf(after)] === null
        ? [violation(`${after} may not follow ${before}.`)]
        : [];
    });
    return { violations };
  },
};

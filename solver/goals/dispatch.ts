import { type Feature, featuresOf } from '../plan/features.ts';
import { issueAt, type PlanIssue, type PlanPath } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';
import { policyFault } from '../recourse/dispatch/faults.ts';
import { policyOfDecision, worstEndOf } from '../recourse/dispatch/policy.ts';
import { dispatchShapeOf } from '../recourse/dispatch/shape.ts';
import { EPSILON } from '../time/tolerance.ts';
import { checkScheduleOf, type GoalDefinition, refuseGoalFields } from './definition.ts';

const FOREIGN_FIELDS = [
  ...['then', 'quota', 'table', 'anchor'],
  ...['perMachine', 'lateReleases', 'totalDelay', 'totalRise', 'limits'].map((field) => `budget.${field}`),
  ...['pull', 'revise', 'replace', 'skip'].map((field) => `recourse.${field}`),
];

const FOREIGN_FEATURES: Partial<Record<Feature, string>> = {
  routings: 'jobs of several "operations"',
  after: 'jobs that come "after" others',
  machineDurations: 'a "duration" for each machine',
  changeovers: '"changeovers"',
  ownSetups: 'a "setup"',
  loads: '"loads"',
  workers: '"workers"',
};

/** What keeps the plan from being plain jobs on identical machines, each as a phrase. */
function dispatchObstacles(problem: Problem): string[] {
  const { machines, open, now } = problem;
  const differ = (read: (machine: (typeof machines)[number]) => unknown): boolean =>
    new Set(machines.map(read)).size > 1;
  const pinned = open.filter(({ pinnedStart, source }) => pinnedStart > -Infinity || source.pin?.machine !== undefined);
  const startsNow = ({ pinnedStart, source, machines: [machine] }: (typeof open)[number]): boolean =>
    source.pin?.machine !== undefined &&
    Math.abs(pinnedStart - machine.working.startAt(now, 1, true)) <= EPSILON &&
    machine.freeAt <= now + EPSILON &&
    pinned.filter((other) => other.machines[0] === machine).length === 1;
  const found: [boolean, string][] = [
    [differ(({ speed }) => speed), 'machines that differ in "speed"'],
    [
      differ(({ source }) => JSON.stringify([source.calendar, source.closed ?? []])),
      'machines that differ in "calendar" or "closed" times',
    ],
    [featuresOf(problem).has('calendars') && open.some(({ pausable }) => !pausable), 'jobs that are not "pausable"'],
    [open.some(({ job }) => job.release > now + EPSILON || job.releaseDelay > 0), 'a later "release"'],
    [
      open.some((operation) => !pinned.includes(operation) && operation.machines.length < machines.length),
      'jobs for certain "machines" only',
    ],
    [!pinned.every(startsNow), 'a "pin", other than to start now on a free machine'],
    [open.some(({ source }) => typeof source.overrun === 'object'), 'an "overrun" for each machine'],
  ];
  return [
    ...[...featuresOf(problem)].flatMap((feature) => FOREIGN_FEATURES[feature] ?? []),
    ...found.filter(([isFound]) => isFound).map(([, phrase]) => phrase),
  ];
}

function refusals(problem: Problem): PlanIssue[] {
  const { measure, budget, recourse, source } = problem.goal;
  const issues = refuseGoalFields(problem, FOREIGN_FIELDS, 'a "dispatch" policy does not take this. Remove it.').filter(
    ({ path }) => path[1] !== 'then' || problem.goal.then.length > 0,
  );
  const refuse = (path: PlanPath, fault: string): void =>
    void issues.push(issueAt(problem.plan, ['goal', ...path], fault));
  if (measure !== 'makespan')
    refuse(['minimize'], `a "dispatch" policy promises a finish time, not "${measure}". Use "makespan".`);
  if (source.risk !== 'worst') refuse(['risk'], 'a "dispatch" policy is judged by its worst case. Use "worst".');
  if (source.outcomes?.length && budget.overruns !== undefined)
    refuse(['budget', 'overruns'], 'listed "outcomes" take the place of overruns. Keep one of them.');
  if (!budget.partial && !Number.isInteger(budget.overruns ?? 0))
    refuse(['budget', 'overruns'], 'give a whole number, or set "partial".');
  const obstacles = dispatchObstacles(problem);
  if (obstacles.length > 0) {
    const fault = `a "dispatch" policy is for plain jobs on identical machines, and the plan has ${obstacles.join('; ')}.`;
    refuse(['recourse', 'dispatch'], `${fault} Remove that, or choose another goal.`);
  }
  if (recourse.dispatch !== 'two-stage' || issues.length > 0) return issues;
  if (problem.machines.length !== 2) {
    refuse(
      ['recourse', 'dispatch'],
      `"two-stage" needs two machines, and the plan has ${problem.machines.length}. Use "adaptive".`,
    );
  } else if (!dispatchShapeOf(problem).model.isPartial) {
    refuse(['budget', 'partial'], '"two-stage" needs overruns that may come in part. Set this, or list "outcomes".');
  }
  return issues;
}

export const dispatchGoal: GoalDefinition = {
  refusals,
  check(problem, decision) {
    const verdict = checkScheduleOf(problem, decision);
    if (verdict.violations.length > 0 || refusals(problem).length > 0) return verdict;
    const shape = dispatchShapeOf(problem);
    const policy = policyOfDecision(shape, decision);
    const { dispatch } = problem.goal.recourse;
    const fault =
      !policy || (dispatch === 'list' && !('list' in policy))
        ? `The result has no "${dispatch}" policy.`
        : policyFault(shape.model, policy, dispatch === 'two-stage');
    if (fault) return { ...verdict, violations: [{ rule: 'policy', message: fault, jobs: [] }] };
    const work = worstEndOf(shape.model, policy!);
    return work === undefined ? verdict : { ...verdict, value: shape.instantOf(work) };
  },
};

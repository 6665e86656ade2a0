import { compile } from '../../../plan/compile.ts';
import { featuresOf, type Feature } from '../../../plan/features.ts';
import { listNames } from '../../../plan/issue.ts';
import type { Problem } from '../../../plan/problem.ts';
import type { Plan, PlanJob } from '../../../plan/schema.ts';
import type { Budget } from '../../method.ts';
import { BranchAndBound } from '../exact/branch-and-bound.ts';

const RULE_WORDS: [Feature, string][] = [
  ['pinnedStarts', 'their pinned starts'],
  ['forbidden', 'the forbidden changeovers'],
  ['sameMachine', 'keeping a job on one machine'],
  ['sameOrder', 'the one common order'],
  ['workers', 'the worker pool'],
  ['calendars', 'the working hours'],
];

/** True only if a completed search finds no schedule. */
function isProvedInfeasible(plan: Plan, budget: Budget): boolean {
  let hasSchedule = false;
  const judge = { bestRank: () => (hasSchedule ? [-Infinity] : undefined), consider: () => void (hasSchedule = true) };
  return new BranchAndBound(compile({ ...plan, goal: {} }), judge, budget).run() && !hasSchedule;
}

/** The plan with only these jobs. */
function withJobs(plan: Plan, jobs: PlanJob[]): Plan {
  const ids = new Set(jobs.map((job) => job.id));
  return { ...plan, jobs: jobs.map((job) => ({ ...job, after: job.after?.filter((id) => ids.has(id)) })) };
}

/** Whether `job` may precede `other` where something else may not. Dropping it could then cause a clash of its own. */
function isBridge({ jobById }: Problem, job: PlanJob, other: PlanJob): boolean {
  const forerunners = jobById.get(job.id)?.operations ?? [];
  return (jobById.get(other.id)?.operations ?? []).some(({ machines, family }) =>
    machines.some(
      ({ table, family: first }) =>
        table &&
        [first, ...table.families].some((before) => table.time(before, family) === Infinity) &&
        forerunners.some((one) => table.has(one.family) && table.time(one.family, family) < Infinity),
    ),
  );
}

/** For a plan that has no schedule: drops each job without which it still has none, and names what is left. */
export function describeClash(problem: Problem, budget: Budget): string[] {
  const { plan } = problem;
  let jobs = plan.jobs ?? [];
  for (const job of plan.jobs?.toReversed() ?? []) {
    const others = jobs.filter((other) => other !== job);
    if (others.some((other) => isBridge(problem, job, other))) continue;
    if (isProvedInfeasible(withJobs(plan, others), budget.share(0.3))) jobs = others;
  }
  const clash = compile(withJobs(plan, jobs));
  const machines = [...new Set(clash.operations.flatMap((operation) => operation.machines))];
  const servers = [...new Set(machines.flatMap((machine) => (machine.needsServer ? machine.servers : [])))];
  const areServersAtFault =
    servers.length > 0 && !isProvedInfeasible({ ...clash.plan, servers: [] }, budget.share(0.5));
  const names = (items: { id: string }[]): string => listNames(items.map((item) => item.id));
  const rules = RULE_WORDS.filter(([feature]) => featuresOf(clash).has(feature)).map(([, words]) => words);
  return [
    `No order fits ${names(jobs)} on ${names(machines)}${areServersAtFault ? ` with ${names(servers)}` : ''}` +
      `${rules.length > 0 ? `, given ${listNames(rules)}` : ''}. ` +
      `Ease ${rules.length === 1 ? 'that' : 'a rule'}, or allow another machine${areServersAtFault ? ' or server' : ''}.`,
  ];
}

import type { ScenarioContent } from '../../../../service/model/content.ts';
import { familyOf, operationsOf } from '../../../../solver/plan/defaults.ts';
import type { Plan, PlanJob, PlanOperation } from '../../../../solver/plan/schema.ts';
import { minutesIn } from '../../../goal/exposure.ts';

/** The jobs that a rule is for. */
export type Scope = { by: 'everything' } | { by: 'product' | 'family' | 'job'; name: string };

/** Uncertainty as a planner knows it. Shares are of the planned time; a value of zero makes it certain again. */
export type Rule =
  | { kind: 'longer'; share: number }
  | { kind: 'spread'; share: number }
  | { kind: 'range'; shortest: number; longest: number; operation: number }
  | { kind: 'changeover'; share: number }
  | { kind: 'delivery'; minutes: number };

/** A spread of ± x covers 19 runs in 20: two standard deviations. */
export const DEVIATIONS_PER_SPREAD = 2;

export function groupOf(job: PlanJob, by: 'product' | 'family' | 'job'): string | undefined {
  return by === 'job' ? job.id : job[by];
}

export function jobsIn(plan: Plan, scope: Scope): PlanJob[] {
  return (plan.jobs ?? []).filter((job) => scope.by === 'everything' || groupOf(job, scope.by) === scope.name);
}

/** The mean over the machines; with a crew or levels, the time of the first. */
export function plannedMinutes({ duration, durationByWorkers, durationByLevel }: PlanOperation): number {
  const times = minutesIn(duration ?? durationByWorkers?.[0] ?? durationByLevel?.[0]);
  return times.length > 0 ? times.reduce((sum, minutes) => sum + minutes) / times.length : 0;
}

function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

/** Replaces what is known of a run's uncertainty. Both figures are shares of its planned time. */
export function setRunUncertainty(operation: PlanOperation, overrunShare: number, deviationShare: number): void {
  const { duration } = operation;
  const planned = plannedMinutes(operation);
  delete operation.overrun;
  delete operation.variance;
  if (overrunShare > 0) {
    operation.overrun =
      typeof duration === 'object'
        ? Object.fromEntries(
            Object.entries(duration).map(([machine, minutes]) => [machine, rounded(minutes * overrunShare)]),
          )
        : rounded(planned * overrunShare);
  }
  if (deviationShare > 0) operation.variance = rounded((planned * deviationShare) ** 2);
}

function setRange(operation: PlanOperation, shortest: number, longest: number): void {
  if (operation.duration === undefined) return;
  // Times per machine also say which machines can run it.
  const machines = typeof operation.duration === 'object' && Object.keys(operation.duration);
  operation.duration = machines ? Object.fromEntries(machines.map((machine) => [machine, shortest])) : shortest;
  setRunUncertainty(operation, 0, 0);
  if (longest > shortest) operation.overrun = rounded(longest - shortest);
}

function setChangeovers(plan: Plan, scope: Scope, operations: PlanOperation[], share: number): void {
  for (const operation of operations) {
    delete operation.setupOverrun;
    if (operation.setup && share > 0) operation.setupOverrun = rounded(operation.setup * share);
  }
  const families = new Set(
    jobsIn(plan, scope).flatMap((job) => operationsOf(job).map((operation) => familyOf(job, operation))),
  );
  const used = new Set(plan.machines?.map(({ changeovers }) => changeovers));
  for (const table of (plan.changeovers ?? []).filter(({ id }) => used.has(id))) {
    const isMeant = table.families.map((family) => scope.by === 'everything' || families.has(family));
    const overruns = table.times.map((row, before) =>
      row.map((minutes, after) =>
        isMeant[after] ? rounded((minutes ?? 0) * share) : (table.overruns?.[before]?.[after] ?? 0),
      ),
    );
    if (overruns.some((row) => row.some(Boolean))) table.overruns = overruns;
    else delete table.overruns;
  }
}

/** Lets new orders of the products in scope inherit the overrun. */
function setCatalogOverruns({ catalog }: ScenarioContent, scope: Scope, share: number): void {
  for (const product of catalog) {
    const names = { product: product.id, family: product.family ?? product.id, job: undefined };
    if (scope.by !== 'everything' && names[scope.by] !== scope.name) continue;
    for (const operation of product.operations) {
      if (share > 0) operation.overrunShare = share;
      else delete operation.overrunShare;
    }
  }
}

/** Changes `content` in place. What has started is certain, and is left alone. */
export function applyRule(content: ScenarioContent, scope: Scope, rule: Rule): void {
  const jobs = jobsIn(content.plan, scope);
  const operations = jobs.flatMap(operationsOf).filter(({ actual }) => !actual);
  switch (rule.kind) {
    case 'longer':
    case 'spread':
      for (const operation of operations) {
        setRunUncertainty(operation, rule.share, rule.kind === 'spread' ? rule.share / DEVIATIONS_PER_SPREAD : 0);
      }
      return setCatalogOverruns(content, scope, rule.share);
    case 'range':
      for (const job of jobs) {
        const operation = operationsOf(job).at(rule.operation);
        if (operation && !operation.actual) setRange(operation, rule.shortest, rule.longest);
      }
      return;
    case 'changeover':
      return setChangeovers(content.plan, scope, operations, rule.share);
    case 'delivery':
      for (const job of jobs) {
        if (rule.minutes > 0) job.releaseDelay = rule.minutes;
        else delete job.releaseDelay;
      }
  }
}

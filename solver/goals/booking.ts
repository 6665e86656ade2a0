import { sumOf } from '../algorithms/arrays.ts';
import { issueAt, listNames, type PlanIssue, type PlanPath } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';
import type { Decision, RevisionProof } from '../plan/result.ts';
import { allowedDrops, bookingModelOf, bookingOf, committedCost, costOn, mayRunOn } from '../recourse/booking/model.ts';
import { revisedDecision } from '../recourse/booking/proof.ts';
import { pullValue } from '../recourse/booking/pull.ts';
import { dearestRunning } from '../recourse/booking/rises.ts';
import { isSingleCost } from '../recourse/booking/suggest.ts';
import type { Verdict, Violation } from '../schedule/checker/index.ts';
import { commitmentRefusals } from './commitment.ts';
import { type GoalDefinition, refuseGoalFields } from './definition.ts';

const WHEEL_FIELDS = ['table', 'anchor', 'outcomes', 'recourse.replace', 'recourse.skip'];
const SLACK = 1e-6;

const violation = (message: string, jobs: string[] = []): Violation => ({ rule: 'commitment', message, jobs });

function refusals(problem: Problem): PlanIssue[] {
  const { plan, goal, machineById, jobById } = problem;
  const { kind, budget, recourse } = goal;
  const issues = [
    ...commitmentRefusals(problem),
    ...refuseGoalFields(problem, WHEEL_FIELDS, `a ${kind} does not take this. Remove it.`),
  ];
  const refuse = (path: PlanPath, fault: string): void => void issues.push(issueAt(plan, path, fault));

  if (kind === 'quota' && goal.source.quota === undefined)
    refuse(['goal', 'quota'], 'this is missing. Give the quantity to fill.');
  if (kind === 'loading' && goal.source.quota !== undefined)
    refuse(['goal', 'quota'], 'a loading books every job. Remove this, or decide a quota.');
  if (budget.totalRise !== undefined || recourse.revise !== undefined) {
    const fault = 'this does not go with "totalRise" and "revise". Protect by "overruns" and "pull", or by those two.';
    issues.push(...refuseGoalFields(problem, ['budget.overruns', 'recourse.pull'], fault));
  }
  if (budget.partial)
    refuse(['goal', 'budget', 'partial'], 'booked jobs overrun in full. For an amount of money, use "totalRise".');
  if (!Number.isInteger(budget.overruns ?? 0)) refuse(['goal', 'budget', 'overruns'], 'give a whole number of jobs.');
  if (budget.limits?.length && budget.totalRise === undefined)
    refuse(['goal', 'budget', 'limits'], 'these narrow "totalRise", which is missing. Add it.');

  budget.limits?.forEach(({ terms, atMost }, limit) => {
    const path = ['goal', 'budget', 'limits', limit];
    if (atMost < 0) refuse([...path, 'atMost'], 'a limit must allow that nothing rises. Give 0 or more.');
    for (const { job, machine } of terms) {
      if (!jobById.has(job)) refuse(path, `there is no job "${job}". Add it, or correct the name.`);
      if (kind === 'quota' && machine !== undefined)
        refuse(path, `a quota has no machines. Remove "${machine}" from the term.`);
      if (kind === 'loading' && machine === undefined) refuse(path, `the term for "${job}" needs a machine. Name one.`);
      else if (kind === 'loading' && !machineById.has(machine!))
        refuse(path, `there is no machine "${machine}". Add it, or correct the name.`);
    }
  });

  plan.jobs?.forEach(({ cost }, job) => {
    const path = ['jobs', job, 'cost'];
    if (!cost)
      return refuse(
        path,
        `a ${kind} needs it. Give "commit", "run" and "rise"${kind === 'loading' ? ' by machine' : ''}.`,
      );
    if (kind === 'quota') {
      if (!isSingleCost(cost)) refuse(path, 'a quota takes one cost for a job, not one for each machine.');
    } else if (Object.keys(cost).length > 0 && isSingleCost(cost)) {
      refuse(path, 'a loading takes a cost for each machine. Give them by machine id.');
    } else {
      for (const machine of Object.keys(cost).filter((id) => !machineById.has(id))) {
        refuse(path, `there is no machine "${machine}". Add it, or correct the name.`);
      }
    }
  });
  return issues;
}

function loadingViolations({ jobs, jobById, machines, machineById }: Problem, { loading }: Decision): Violation[] {
  if (!loading) return [violation('The result has no loading.')];
  const missing = jobs.map(({ id }) => id).filter((id) => !Object.hasOwn(loading, id));
  const violations = missing.map((id) => violation(`${id} has no machine.`, [id]));
  const booked = Object.entries(loading);
  for (const [id, machine] of booked) {
    const job = jobById.get(id)?.source;
    if (job && machineById.has(machine) && costOn(job, machine) && mayRunOn(job, machine)) continue;
    violations.push(violation(job ? `${id} cannot be booked on ${machine}.` : `The plan has no job ${id}.`, [id]));
  }
  for (const {
    id,
    source: { capacity = Infinity },
  } of machines) {
    const own = booked.filter(([, machine]) => machine === id).map(([job]) => job);
    const load = sumOf(own.map((job) => jobById.get(job)?.source.load ?? 1));
    if (load > capacity + SLACK)
      violations.push(violation(`${listNames(own)} load ${id} with ${load}, beyond its capacity of ${capacity}.`, own));
  }
  return violations;
}

function quotaViolations({ jobById, goal }: Problem, { chosen }: Decision): Violation[] {
  if (!chosen) return [violation('The result has no chosen jobs.')];
  const strays = chosen.filter((id, place) => !jobById.has(id) || chosen.indexOf(id) !== place);
  if (strays.length > 0) return [violation(`${listNames(strays)}: not in the plan, or chosen twice.`, strays)];
  const quantity = sumOf(chosen.map((id) => jobById.get(id)!.source.quantity ?? 1));
  const { quota = 0 } = goal.source;
  return quantity < quota - SLACK
    ? [violation(`The chosen jobs give ${quantity}, short of the quota of ${quota}.`, chosen)]
    : [];
}

const ruleViolations = (problem: Problem, decision: Decision): Violation[] =>
  (problem.goal.kind === 'quota' ? quotaViolations : loadingViolations)(problem, decision);

/** Every revision of the proof must be permitted; their weighted mean then limits the worst cost. */
function checkProof(problem: Problem, decision: Decision, { revisions, limitPrices = [] }: RevisionProof): Verdict {
  const model = bookingModelOf(problem.plan);
  const booking = bookingOf(model, decision);
  const amounts = new Float64Array(model.options.length);
  for (const [index, revision] of revisions.entries()) {
    const revised = revisedDecision(decision, revision);
    const [broken] = ruleViolations(problem, revised);
    if (broken) return { violations: [{ ...broken, message: `In revision ${index + 1}: ${broken.message}` }] };
    const kept = new Set(bookingOf(model, revised));
    if (booking.filter((option) => !kept.has(option)).length > allowedDrops(model, booking.length)) {
      return { violations: [violation(`Revision ${index + 1} changes more bookings than "revise" allows.`)] };
    }
    for (const option of kept) amounts[option] += revision.weight;
  }
  if (Math.abs(sumOf(revisions.map(({ weight }) => weight)) - 1) > SLACK || limitPrices.length > model.limits.length) {
    return { violations: [violation('The proof needs weights that sum to 1, and at most one price for each limit.')] };
  }
  return { violations: [], value: committedCost(model, booking) + dearestRunning(model, amounts, limitPrices) };
}

export const bookingGoal: GoalDefinition = {
  refusals,
  check(problem, decision) {
    const violations = ruleViolations(problem, decision);
    if (violations.length > 0) return { violations };
    const model = bookingModelOf(problem.plan);
    if (model.protection === 'pull') return { violations, value: pullValue(model, bookingOf(model, decision)) };
    return decision.proof ? checkProof(problem, decision, decision.proof) : { violations };
  },
};

import { EPSILON } from '../../time/tolerance.ts';
import { decidesSchedule, listedMachines, operationId, operationsOf } from '../defaults.ts';
import type { PlanPath } from '../issue.ts';
import type { Review } from './review.ts';
import { OPERATION_FIELDS, type PlanJob, type PlanOperation } from '../schema.ts';

const DURATION_FIELDS = ['duration', 'durationByWorkers', 'durationByLevel'] as const;

export function operationPath(job: PlanJob, jobIndex: number, position: number): PlanPath {
  return job.operations ? ['jobs', jobIndex, 'operations', position] : ['jobs', jobIndex];
}

function reviewDuration(review: Review, path: PlanPath, operation: PlanOperation): void {
  const given = DURATION_FIELDS.filter((field) => operation[field] !== undefined);
  if (given.length > 1) review.report([...path, given[1]], `"${given[0]}" is given too. Keep one of them.`);
  if (given.length === 0 && !operation.actual && decidesSchedule(review.plan)) {
    review.report([...path, 'duration'], 'this is missing. Give the minutes that it runs.');
  }
  if (operation.durationByWorkers && !review.plan.workers) {
    review.report([...path, 'durationByWorkers'], 'the plan has no "workers". Add the pool, or give a duration.');
  }
  if (operation.durationByLevel?.some((total, level, totals) => total < totals[level - 1])) {
    review.report([...path, 'durationByLevel'], 'a level is shorter than the one before. Give each the total run.');
  }
  for (const field of ['duration', 'overrun'] as const) {
    const byMachine = operation[field];
    if (typeof byMachine !== 'object') continue;
    for (const machine of Object.keys(byMachine)) {
      review.reference([...path, field], 'machines', machine);
      // The schema library passes over a key called __proto__.
      if (Number.isFinite(byMachine[machine]) && byMachine[machine] >= 0) continue;
      review.report([...path, field, machine], 'give a number of minutes, 0 or more.');
    }
  }
}

function reviewMachines(review: Review, path: PlanPath, operation: PlanOperation): void {
  for (const machine of operation.machines ?? []) review.reference([...path, 'machines'], 'machines', machine);
  const pinned = operation.pin?.machine;
  review.reference([...path, 'pin', 'machine'], 'machines', pinned);
  review.instant([...path, 'pin', 'start'], operation.pin?.start);
  const listed = listedMachines(operation);
  if (!listed || operation.actual) return;
  if (listed.length === 0) {
    review.report([...path, 'machines'], 'no machine can run it. List a machine for which it has a duration.');
  } else if (pinned !== undefined && !listed.includes(pinned)) {
    review.report([...path, 'pin', 'machine'], `"${pinned}" cannot run it. Pin it to one of its machines.`);
  }
}

function reviewActual(review: Review, path: PlanPath, actual: PlanOperation['actual'], now: number): void {
  if (!actual) return;
  review.reference([...path, 'machine'], 'machines', actual.machine);
  const start = review.instant([...path, 'start'], actual.start);
  const end = review.instant([...path, 'end'], actual.end);
  if ((actual.end === undefined) === (actual.remaining === undefined)) {
    review.report(path, 'give either "end", if it is done, or "remaining", if it is running.');
  } else if (end < start) {
    review.report([...path, 'end'], 'it ends before it starts. Correct one of the two times.');
  } else if (actual.remaining !== undefined && start > now + EPSILON) {
    review.report([...path, 'start'], 'it is running, yet starts after "now". Move now forward, or correct the start.');
  }
}

function reviewJob(review: Review, job: PlanJob, index: number, now: number): void {
  const path = ['jobs', index];
  review.instant([...path, 'release'], job.release);
  review.instant([...path, 'due'], job.due);
  for (const earlier of job.after ?? []) review.reference([...path, 'after'], 'jobs', earlier);
  if (job.operations) {
    for (const field of OPERATION_FIELDS) {
      if (field === 'family' || job[field] === undefined) continue;
      review.report([...path, field], 'the job has "operations". Move this field into one of them.');
    }
    const ids = job.operations.map((_, position) => operationId(job, position));
    review.unique(ids, 'operation of this job', (position) => [...path, 'operations', position, 'id']);
  }
  operationsOf(job).forEach((operation, position, operations) => {
    const place = operationPath(job, index, position);
    reviewDuration(review, place, operation);
    reviewMachines(review, place, operation);
    reviewActual(review, [...place, 'actual'], operation.actual, now);
    if (operation.actual && position > 0 && !operations[position - 1].actual) {
      review.report([...place, 'actual'], 'it has started, but the operation before it has not. Record that one too.');
    }
  });
}

/** Reports the first circle of jobs that wait for each other. */
function reviewWaitingCircle(review: Review, jobs: PlanJob[]): void {
  const indexOf = new Map(jobs.map((job, index) => [job.id, index]));
  const visitedLinks = new Int32Array(jobs.length);
  const onTrail = new Set<number>();
  for (let root = 0; root < jobs.length; root++) {
    const trail = [root];
    while (trail.length > 0) {
      const current = trail[trail.length - 1];
      onTrail.add(current);
      const link = jobs[current].after?.[visitedLinks[current]++];
      if (link === undefined) onTrail.delete(trail.pop() as number);
      const earlier = link === undefined ? undefined : indexOf.get(link);
      if (earlier === undefined) continue;
      if (onTrail.has(earlier)) {
        const circle = [...trail.slice(trail.indexOf(earlier)), earlier].map((job) => jobs[job].id).join(' after ');
        return review.report(['jobs', earlier, 'after'], `these wait in a circle: ${circle}. Remove one link.`);
      }
      trail.push(earlier);
    }
  }
}

export function reviewJobs(review: Review): void {
  const { jobs = [], machines = [] } = review.plan;
  const now = review.instant(['now'], review.plan.now ?? 0);
  if (jobs.length > 0 && machines.length === 0 && decidesSchedule(review.plan)) {
    review.report(['machines'], 'there are jobs but no machines. Add a machine.');
  }
  jobs.forEach((job, index) => reviewJob(review, job, index, now));
  reviewWaitingCircle(review, jobs);
}

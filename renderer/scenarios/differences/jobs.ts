import type { PlanJob, PlanOperation } from '../../../solver/plan/schema.ts';
import { formatCount } from '../../format/numbers.ts';
import { changedFields, compareById, describeMembership, namesOf } from './lists.ts';

const SUBJECTS: Record<Exclude<keyof PlanJob, 'id'>, string> = {
  name: 'names',
  product: 'products',
  quantity: 'quantities',
  release: 'release times',
  releaseDelay: 'possible delays',
  due: 'due dates',
  weight: 'priorities',
  after: 'predecessors',
  sameMachine: 'routings',
  operations: 'routings',
  duration: 'run times',
  durationByWorkers: 'run times',
  durationByLevel: 'run times',
  machines: 'machines',
  family: 'families',
  setup: 'setup times',
  loads: 'loads',
  pausable: 'rules on pausing',
  overrun: 'overruns',
  setupOverrun: 'overruns',
  variance: 'variances',
  pin: 'pins',
  actual: 'recorded progress',
  cost: 'costs',
  load: 'capacity needs',
};

/** What differs in one job, looking into its operations where the routing is the same. */
function subjectsOf(before: PlanJob, after: PlanJob): string[] {
  const { operations: old = [] } = before;
  const { operations = [] } = after;
  const fields = changedFields(before, after).flatMap<keyof PlanJob>((field) =>
    field === 'operations' && old.length === operations.length
      ? operations.flatMap((operation, index) => changedFields<PlanOperation>(old[index], operation))
      : field,
  );
  return [...new Set(fields.map((field) => SUBJECTS[field === 'id' ? 'operations' : field]))];
}

export function jobDifferences(before: PlanJob[] | undefined, after: PlanJob[] | undefined): string[] {
  const jobs = compareById(before, after);
  const changes = jobs.changed.flatMap(([old, job]) =>
    subjectsOf(old, job).map((subject) => ({ subject, id: job.id })),
  );
  return [
    ...describeMembership(jobs, 'job'),
    ...[...Map.groupBy(changes, ({ subject }) => subject)].map(
      ([subject, changed]) => `Other ${subject} for ${formatCount(changed.length, 'job')} (${namesOf(changed)})`,
    ),
  ];
}

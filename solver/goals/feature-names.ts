import { featuresOf, type Feature } from '../plan/features.ts';
import { listNames } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';

/** Features that imply one of these need no name of their own. */
const NAMES: Partial<Record<Feature, string>> = {
  calendars: 'calendars or closed periods',
  now: 'a "now" before the start',
  actuals: 'started work ("actual")',
  pinnedStarts: 'pinned starts',
  releases: 'release times',
  routings: 'jobs of several operations',
  after: 'jobs that wait for others ("after")',
  eligibility: 'jobs that only some machines can run',
  changeovers: 'changeovers',
  ownSetups: 'setups',
  loads: 'loads',
  servers: 'servers',
  workers: 'workers',
};

/** The plan's features beyond `allowed`, in a planner's words; undefined if there are none. */
export function nameFeaturesBeyond(problem: Problem, allowed: readonly Feature[]): string | undefined {
  const beyond = [...featuresOf(problem)].filter((feature) => !allowed.includes(feature));
  const names = beyond.flatMap((feature) => NAMES[feature] ?? []);
  return beyond.length === 0 ? undefined : listNames(names.length > 0 ? names : beyond);
}

import { NO_FAMILY } from './changeover-table.ts';
import type { Problem } from './problem.ts';

/** Everything that sets a plan apart from plain jobs on identical, always-working machines from time zero. */
const TESTS = {
  calendars: ({ machines, servers }) => [...machines, ...servers].some(({ working }) => !working.isAlways),
  /** `now` is not 0. */
  now: ({ now }) => now !== 0,
  actuals: ({ open, operations }) => open.length < operations.length,
  pinnedStarts: ({ open }) => open.some((operation) => operation.pinnedStart > -Infinity),
  releases: ({ jobs }) => jobs.some((job) => job.release > 0),
  routings: ({ jobs, operations }) => operations.length > jobs.length,
  after: ({ jobs }) => jobs.some((job) => job.after.length > 0),
  sameMachine: ({ jobs }) => jobs.some((job) => job.sameMachine),
  /** Only where it can bind: a job has several operations. */
  sameOrder: ({ sameOrder, jobs, operations }) => sameOrder && operations.length > jobs.length,
  /** Some operation cannot run everywhere, be it by a pin. */
  eligibility: ({ open, machines }) => open.some((operation) => operation.machines.length < machines.length),
  speeds: ({ machines }) => machines.some((machine) => machine.speed !== 1),
  machineDurations: ({ open }) => open.some((operation) => operation.durationByMachine),
  changeovers: ({ machines }) => machines.some((machine) => machine.table),
  /** The machines do not all have the same table. */
  differentTables: ({ machines }) => machines.some((machine) => machine.table !== machines[0].table),
  /** A machine with a table starts with a family on it. */
  startFamilies: ({ machines }) => machines.some((machine) => machine.table && machine.family !== NO_FAMILY),
  forbidden: ({ machines, servers }) => [...machines, ...servers].some(({ table }) => table?.hasForbidden),
  ownSetups: ({ open }) => open.some((operation) => operation.setup > 0),
  loads: ({ open }) => open.some((operation) => operation.loads.length > 0),
  /** Some setup or load may need a server. */
  servers: ({ machines, open }) =>
    machines.some((machine) => machine.needsServer) &&
    (machines.some((machine) => machine.needsServer && machine.table) ||
      open.some((operation) => operation.setup > 0 || operation.loads.length > 0)),
  /** Some machines need a server, but not every server serves every machine. */
  qualifications: ({ machines, servers }) =>
    machines.some((machine) => machine.needsServer) &&
    machines.some((machine) => !machine.needsServer || machine.servers.length < servers.length),
  transfers: ({ servers }) => servers.some((server) => server.table),
  workers: ({ open }) => open.some((operation) => operation.durationByWorkers),
} satisfies Record<string, (problem: Problem) => boolean>;

export type Feature = keyof typeof TESTS;

const known = new WeakMap<Problem, Set<Feature>>();

export function featuresOf(problem: Problem): ReadonlySet<Feature> {
  let features = known.get(problem);
  if (!features) {
    features = new Set((Object.keys(TESTS) as Feature[]).filter((feature) => TESTS[feature](problem)));
    known.set(problem, features);
  }
  return features;
}

/** The safe way for a method to recognise its shape: a rule added later shuts the method out until it lists it. */
export function usesOnly(problem: Problem, allowed: readonly Feature[]): boolean {
  return [...featuresOf(problem)].every((feature) => allowed.includes(feature));
}

import { commonStep } from '../../algorithms/common-step.ts';
import { NO_FAMILY } from '../../plan/changeover-table.ts';
import { type Feature, usesOnly } from '../../plan/features.ts';
import { runTime } from '../../plan/lengths.ts';
import type { Problem } from '../../plan/problem.ts';
import type { WorkingTime } from '../../time/working-time.ts';
import type { CrewShop } from './shop.ts';

/** A plan read as a crew shop. Job j of the shop is `problem.open[j]`. */
export interface CrewShape {
  shop: CrewShop;
  /** Whether a setup depends on what came before it. If not, all of it is in `ownSetup`. */
  hasChangeovers: boolean;
  /**
   * Present if the shop is the very plan, in this working time from now on, so that bounds and proofs carry over.
   * Otherwise the shop leaves something out, and its orders are only starts for the general search.
   */
  exactIn?: WorkingTime;
}

const MODELLED: Feature[] = ['changeovers', 'startFamilies', 'forbidden', 'ownSetups', 'servers', 'calendars', 'now'];
const LEFT_OUT: Feature[] = ['releases', 'actuals', 'qualifications', 'transfers', 'eligibility'];
/** With more of its jobs tied to machines or released late, a start that ignores both is not worth its time. */
const MOST_TIED_SHARE = 0.1;
const MOST_FAMILIES = 3000;

const known = new WeakMap<Problem, CrewShape | undefined>();

export function crewShapeOf(problem: Problem): CrewShape | undefined {
  if (!known.has(problem)) known.set(problem, isNearShape(problem) ? readShape(problem) : undefined);
  return known.get(problem);
}

function isNearShape(problem: Problem): boolean {
  const { open, machines } = problem;
  if (open.length === 0 || (machines[0].table?.families.length ?? 0) > MOST_FAMILIES) return false;
  const sameSpeed = machines.every((machine) => machine.speed === machines[0].speed);
  const tied = open.filter(
    ({ job, machines: eligible }) => job.release > problem.now || eligible.length < machines.length,
  );
  return (
    sameSpeed &&
    tied.length <= Math.ceil(MOST_TIED_SHARE * open.length) &&
    usesOnly(problem, [...MODELLED, ...LEFT_OUT, 'speeds'])
  );
}

function readShape(problem: Problem): CrewShape {
  const { open, machines, servers } = problem;
  const { table } = machines[0];
  const jobFamilies = open.map((operation) => (table ? operation.family : NO_FAMILY));
  const startFamilies = machines.map((machine) => (table ? machine.family : NO_FAMILY));
  const time = (before: number, after: number): number => table?.time(before, after) ?? 0;
  const families = [...new Set([...jobFamilies, ...startFamilies.filter((family) => family !== NO_FAMILY)])];
  const jobsOf = Map.groupBy(jobFamilies, (family) => family);
  const hasChangeovers = [...jobsOf].some(([after, jobs]) => {
    const first = time(startFamilies[0], after);
    const befores = [...startFamilies, ...families.filter((before) => before !== after || jobs.length > 1)];
    return first === Infinity || befores.some((before) => time(before, after) !== first);
  });

  const familyCount = hasChangeovers ? families.length : 1;
  const changeover = new Float64Array((familyCount + 1) * familyCount);
  const family = new Int32Array(open.length + machines.length);
  if (hasChangeovers) {
    const rows = new Map([...families, NO_FAMILY].map((number, row) => [number, row]));
    for (const [before, row] of rows)
      families.forEach((after, column) => (changeover[row * familyCount + column] = time(before, after)));
    family.set([...jobFamilies, ...startFamilies].map((number) => rows.get(number) as number));
  }
  const duration = Float64Array.from(open, (operation) => runTime(operation, machines[0]));
  const ownSetup = Float64Array.from(
    open,
    ({ setup }, job) => setup + (hasChangeovers ? 0 : time(startFamilies[0], jobFamilies[job])),
  );
  const needsServers = machines.some((machine) => machine.needsServer);
  const shop = {
    jobCount: open.length,
    machineCount: machines.length,
    serverCount: needsServers ? Math.min(servers.length, machines.length) : machines.length,
    duration,
    ownSetup,
    familyCount,
    family,
    changeover,
    step: commonStep(duration, ownSetup, changeover),
  };
  return { shop, hasChangeovers, exactIn: sharedWorkingTime(problem, shop) };
}

/** Under one calendar for all, work that may pause anywhere runs as it would on a clock that counts working time. */
function sharedWorkingTime(problem: Problem, shop: CrewShop): WorkingTime | undefined {
  const { goal, machines, servers, open, now, jobs } = problem;
  const { working } = machines[0];
  if (goal.kind !== 'nominal' || goal.measure !== 'makespan' || !usesOnly(problem, [...MODELLED, 'speeds', 'releases']))
    return undefined;
  if (jobs.some((job) => job.release > now)) return undefined;
  const crew = machines[0].needsServer ? servers : [];
  if (
    ![...machines, ...crew].every(
      (resource) => resource.working === working || (resource.working.isAlways && working.isAlways),
    )
  )
    return undefined;
  return working.isAlways || (open.every((operation) => operation.pausable) && !shop.duration.includes(0))
    ? working
    : undefined;
}

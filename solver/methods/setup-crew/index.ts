import { listNames } from '../../plan/issue.ts';
import type { Problem } from '../../plan/problem.ts';
import type { Method, MethodContext } from '../method.ts';
import { assignedTotalSetup, cheapestTotalSetup, makespanBound } from './bounds.ts';
import { constructions } from './construct.ts';
import { CrewRun, searchShare } from './crew-run.ts';
import { searchExactly } from './exact.ts';
import { MOST_JOBS } from './fitting-sets.ts';
import { improve } from './improve.ts';
import { ServerOrderSearch } from './server-order-search.ts';
import { crewShapeOf } from './shape.ts';

const MOST_JOBS_TO_ASSIGN = 1500;
const MOST_JOBS_TO_IMPROVE = 3000;
/** With more jobs to a family, the task is to batch them, which the general search does. */
const MOST_JOBS_PER_FAMILY = 2;

function fits(problem: Problem): boolean {
  return crewShapeOf(problem)?.hasChangeovers === true;
}

function fitsExactly(problem: Problem): boolean {
  return fits(problem) && crewShapeOf(problem)?.exactIn !== undefined;
}

function hasSmallFamilies(problem: Problem): boolean {
  return fits(problem) && problem.open.length <= MOST_JOBS_PER_FAMILY * crewShapeOf(problem)!.shop.familyCount;
}

function startedRun(problem: Problem, context: MethodContext): CrewRun {
  const run = new CrewRun(problem, context);
  if (!run.best()) run.offerAll(constructions(run.shop));
  return run;
}

export const crewConstruction: Method = {
  name: 'crew-construction',
  stage: 'construct',
  goals: ['nominal', 'worst', 'chance'],
  fits: (problem) => fitsExactly(problem) || hasSmallFamilies(problem),
  run(problem, context) {
    const run = new CrewRun(problem, context);
    run.offerAll(constructions(run.shop));
  },
};

export const crewBound: Method = {
  name: 'crew-bound',
  stage: 'bound',
  goals: ['nominal'],
  fits: fitsExactly,
  run(problem, context) {
    const run = new CrewRun(problem, context);
    const { shop } = run;
    run.raiseBound(makespanBound(shop, cheapestTotalSetup(shop)));
    if (shop.jobCount > MOST_JOBS_TO_ASSIGN) return;
    const totalSetup = assignedTotalSetup(shop, context.expired);
    if (Number.isFinite(totalSetup)) run.raiseBound(makespanBound(shop, totalSetup));
  },
};

export const crewExact: Method = {
  name: 'crew-exact',
  stage: 'prove',
  goals: ['nominal'],
  fits: (problem) => fitsExactly(problem) && problem.open.length <= MOST_JOBS,
  share: () => 0.7,
  run(problem, context) {
    const run = startedRun(problem, context);
    // A good schedule first: the sets that fit below it are far fewer.
    if (run.shop.jobCount > 10) new ServerOrderSearch(run.shop, run, context.random).run(context.share(0.01));
    if (!searchExactly(run.shop, run, context)) return;
    if (run.best()) return run.raiseBound(run.makespan());
    const jobs = listNames(problem.jobs.map((job) => job.id));
    const machines = listNames(problem.machines.map((machine) => machine.id));
    context.proveInfeasible([
      `Every way to run ${jobs} on ${machines} needs a changeover that the table ${problem.machines[0].table?.id} forbids.`,
    ]);
  },
};

export const crewSearch: Method = {
  name: 'crew-search',
  stage: 'improve',
  goals: ['nominal', 'worst', 'chance'],
  fits: (problem) => hasSmallFamilies(problem) && problem.open.length <= MOST_JOBS_TO_IMPROVE,
  share: searchShare,
  run(problem, context) {
    const run = startedRun(problem, context);
    improve(run.shop, run, context.random, context);
  },
};

export const SETUP_CREW_METHODS = [crewConstruction, crewBound, crewExact, crewSearch];

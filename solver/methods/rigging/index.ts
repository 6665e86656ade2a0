import { loadHighs } from '../../milp/index.ts';
import type { Problem } from '../../plan/problem.ts';
import type { Method, MethodContext } from '../method.ts';
import { CrewRun, searchShare } from '../setup-crew/crew-run.ts';
import { crewShapeOf } from '../setup-crew/shape.ts';
import type { CrewShop } from '../setup-crew/shop.ts';
import { arcCount, fitWithin } from './arc-flow.ts';
import { riggingBound } from './bounds.ts';
import { constructions } from './construct.ts';
import { decode, jobTypes, startOrder } from './decode.ts';
import { searchExactly } from './exact.ts';
import { remainderCount } from './remainders.ts';
import { searchRigging } from './search.ts';

const MOST_JOBS = 3000;
const MOST_REMAINDERS = 2 ** 20;
const MOST_JOBS_TO_SEARCH_EXACTLY = 60;
const MOST_ARCS = 12_000;

function shopOf(problem: Problem): CrewShop {
  return crewShapeOf(problem)!.shop;
}

/** Setups that do not depend on the order, and a crew that can keep a machine waiting. */
function fits(problem: Problem): boolean {
  const shape = crewShapeOf(problem);
  if (!shape || shape.hasChangeovers) return false;
  const { serverCount, machineCount, ownSetup, jobCount } = shape.shop;
  return serverCount < machineCount && jobCount <= MOST_JOBS && ownSetup.some((setup) => setup > 0);
}

function fitsExactly(problem: Problem): boolean {
  return fits(problem) && crewShapeOf(problem)?.exactIn !== undefined;
}

function startedRun(problem: Problem, context: MethodContext): CrewRun {
  const run = new CrewRun(problem, context);
  const best = run.best();
  run.offerAll(best ? [decode(run.shop, startOrder(run.shop, best))] : constructions(run.shop));
  return run;
}

export const riggingConstruction: Method = {
  name: 'rigging-construction',
  stage: 'construct',
  goals: ['nominal', 'worst', 'chance'],
  fits,
  run: (problem, context) => new CrewRun(problem, context).offerAll(constructions(shopOf(problem))),
};

export const riggingLoadBound: Method = {
  name: 'rigging-bound',
  stage: 'bound',
  goals: ['nominal'],
  fits: fitsExactly,
  run: (problem, context) => new CrewRun(problem, context).raiseBound(riggingBound(shopOf(problem))),
};

export const riggingExact: Method = {
  name: 'rigging-exact',
  stage: 'prove',
  goals: ['nominal'],
  fits: (problem) =>
    fitsExactly(problem) &&
    problem.open.length <= MOST_JOBS_TO_SEARCH_EXACTLY &&
    remainderCount(jobTypes(shopOf(problem))) <= MOST_REMAINDERS,
  share: (problem) => (problem.open.length <= 20 ? 0.8 : 0.4),
  run(problem, context) {
    const run = startedRun(problem, context);
    if (run.shop.jobCount > 10) searchRigging(run.shop, run, context.random, context.share(0.03));
    if (searchExactly(run.shop, run, context)) run.raiseBound(run.makespan());
  },
};

export const riggingArcFlow: Method = {
  name: 'rigging-arc-flow',
  stage: 'prove',
  goals: ['nominal'],
  fits: (problem) => fitsExactly(problem) && arcCount(shopOf(problem)) <= MOST_ARCS,
  share: () => 0.8,
  async run(problem, context) {
    const run = startedRun(problem, context);
    const { shop } = run;
    // The search meets the bound far sooner than the model could; the model is for the gap that it leaves.
    searchRigging(shop, run, context.random, context.share(0.25));
    let lowest = riggingBound(shop);
    run.raiseBound(lowest);
    if (context.expired()) return;
    const lend = await loadHighs();
    // From below, where the horizon is tightest and each refusal raises the bound.
    while (lowest < run.makespan() - shop.step / 2 && !context.expired()) {
      const outcome = lend((model) => fitWithin(shop, lowest, model, context));
      if (outcome === undefined) return;
      if (outcome === 'impossible') run.raiseBound((lowest += shop.step));
      else return run.offer(outcome);
    }
  },
};

export const riggingSearch: Method = {
  name: 'rigging-search',
  stage: 'improve',
  goals: ['nominal', 'worst', 'chance'],
  fits,
  share: searchShare,
  run(problem, context) {
    const run = startedRun(problem, context);
    searchRigging(run.shop, run, context.random, context);
  },
};

export const RIGGING_METHODS = [riggingConstruction, riggingLoadBound, riggingExact, riggingArcFlow, riggingSearch];

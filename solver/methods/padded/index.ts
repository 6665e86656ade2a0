import { compile } from '../../plan/compile.ts';
import type { Problem } from '../../plan/problem.ts';
import type { NominalMeasure } from '../../plan/schema.ts';
import { Timeline } from '../../schedule/timeline.ts';
import { generalSearch } from '../general/general-search.ts';
import type { Answer, Budget, Method, MethodContext } from '../method.ts';
import { paddedPlan } from './padded-plan.ts';
import { paddingsFor } from './paddings.ts';

/** Smaller plans are searched well enough on their true value. */
const LEAST_OPERATIONS = 12;

/** Runs the nominal search on `padded`, and offers what it finds for the real goal. True if an offer was taken. */
function searchPadded(padded: Problem, context: MethodContext, budget: Budget): boolean {
  const timeline = new Timeline(padded);
  let best: Answer | undefined;
  let wasTaken = false;
  const offer: MethodContext['offer'] = ({ sequence }) => {
    if (!sequence || timeline.time(sequence).violation > 0) return false;
    const value = timeline.measures[padded.goal.measure as NominalMeasure];
    const decisions = timeline.decisions();
    if (context.offer({ sequence: decisions })) wasTaken = true;
    if (best && value >= best.value) return false;
    best = { sequence: decisions, value, certainty: 'exact', rank: [value], method: generalSearch.name };
    return true;
  };
  const start = context.best()?.sequence;
  if (!offer({ sequence: start && { ...start, serverOf: undefined } })) return false;
  const ignore = (): void => {};
  void generalSearch.run(padded, {
    ...context,
    ...budget,
    offer,
    best: () => best,
    bestValue: () => best!.value,
    bound: () => 0,
    raiseBound: ignore,
    proveBest: ignore,
    proveInfeasible: ignore,
    reportObstacles: ignore,
  });
  return wasTaken;
}

/** A nominal move costs a fraction of one valued under risk, so most of the way is made on plans with padded times. */
export const paddedSearch: Method = {
  name: 'padded-search',
  stage: 'improve',
  goals: ['worst', 'chance'],
  fits: (problem) =>
    generalSearch.fits(problem) && problem.open.length >= LEAST_OPERATIONS && !problem.goal.source.outcomes,
  share: () => 0.6,
  run(problem, context) {
    const start = context.best()?.sequence;
    if (!start) return;
    const paddings = paddingsFor(problem, start);
    const paddedBy = (choice: number): Problem => compile(paddedPlan(problem, paddings[choice]));
    let favourite = paddedBy(0);
    searchPadded(favourite, context, context.share(0.3));
    const other = paddedBy(1 + (context.thread % 2));
    if (searchPadded(other, context, context.share(0.4))) favourite = other;
    searchPadded(favourite, context, context);
  },
};

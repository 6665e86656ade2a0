import { loadHighs } from '../../milp/index.ts';
import type { Problem } from '../../plan/problem.ts';
import { decidingOutcomes, longestFirst } from '../../recourse/dispatch/model.ts';
import { dispatchShapeOf } from '../../recourse/dispatch/shape.ts';
import type { Method, MethodContext } from '../method.ts';
import { bestList } from './best-list.ts';
import { Desk } from './desk.ts';
import { hindsight } from './hindsight.ts';
import { listPromiser, searchLists } from './list-search.ts';
import {
  appraiseList,
  bestPlaybook,
  boundAdaptivePolicies,
  generateListOutcomes,
  tryEveryOpening,
  tryOpening,
} from './proofs.ts';

const QUICK_NODES = 5000;
/** The lists of more jobs are too many to go through. */
const MOST_LISTED_JOBS = 12;
const MOST_GENERATED_JOBS = 9;
/** Beyond this a list's promise is as good as exact, and the adversary's model too large. */
const MOST_APPRAISED_JOBS = 40;

/** With no more jobs than machines nothing is left to decide later, and a list says all. */
function isTwoStage(problem: Problem): boolean {
  return problem.goal.recourse.dispatch === 'two-stage' && dispatchShapeOf(problem).operations.length >= 2;
}

/** Any thread may be the first to need an answer, so each method begins here. */
function startedDesk(problem: Problem, context: MethodContext): Desk {
  const desk = new Desk(problem, context);
  if (context.best()) return desk;
  const { model } = desk;
  const lists = [longestFirst(model)];
  if (model.nominal.length > 0) {
    const { bound, list } = hindsight(model, context, QUICK_NODES);
    desk.raiseBound(bound);
    lists.push(list);
  }
  for (const list of lists) {
    if (isTwoStage(problem)) tryOpening(desk, list.slice(0, 2));
    else desk.offerList(list, listPromiser(model)(list), decidingOutcomes(model) ? 'exact' : 'guarantee');
  }
  if (model.nominal.length === 0) desk.raiseBound(0);
  return desk;
}

const dispatchStart: Method = {
  name: 'dispatch-start',
  stage: 'construct',
  goals: ['dispatch'],
  fits: () => true,
  run: (problem, context) => void startedDesk(problem, context),
};

const hindsightBound: Method = {
  name: 'dispatch-hindsight',
  stage: 'bound',
  goals: ['dispatch'],
  fits: (problem) => problem.open.length > 0,
  run(problem, context) {
    const desk = startedDesk(problem, context);
    const { bound, list } = hindsight(desk.model, context);
    desk.raiseBound(bound);
    if (decidingOutcomes(desk.model) && !isTwoStage(problem))
      desk.offerList(list, listPromiser(desk.model)(list), 'exact');
  },
};

const twoStage: Method = {
  name: 'dispatch-two-stage',
  stage: 'prove',
  goals: ['dispatch'],
  fits: isTwoStage,
  run: (problem, context) => tryEveryOpening(startedDesk(problem, context)),
};

const exactPolicies: Method = {
  name: 'dispatch-game',
  stage: 'prove',
  goals: ['dispatch'],
  fits: (problem) => !isTwoStage(problem),
  share: () => 0.9,
  async run(problem, context) {
    const desk = startedDesk(problem, context);
    const { model } = desk;
    const isList = problem.goal.recourse.dispatch === 'list';
    if (model.outcomes.length > 0 && !isList) {
      desk.raiseBound(bestPlaybook(desk, model.outcomes, (playbook) => desk.offer({ playbook })) ?? -Infinity);
    } else if (model.outcomes.length > 0 && model.nominal.length <= MOST_LISTED_JOBS) {
      const { choice, bound } = bestList(model, model.outcomes, desk.best, context);
      if (choice) desk.offer({ list: choice });
      desk.raiseBound(bound);
    } else if (!decidingOutcomes(model) && model.nominal.length <= MOST_GENERATED_JOBS) {
      const lend = await loadHighs();
      if (isList) return generateListOutcomes(desk, lend, context, (bound) => desk.raiseBound(bound));
      generateListOutcomes(desk, lend, context.share(0.5));
      boundAdaptivePolicies(desk, lend);
    }
  },
};

const listSearch: Method = {
  name: 'dispatch-list-search',
  stage: 'improve',
  goals: ['dispatch'],
  fits: (problem) => !isTwoStage(problem),
  async run(problem, context) {
    const desk = startedDesk(problem, context);
    const { model } = desk;
    const isExact = decidingOutcomes(model) !== undefined;
    const lend = isExact || model.nominal.length > MOST_APPRAISED_JOBS ? undefined : await loadHighs();
    searchLists(model, context, context.random, (list, promise) => {
      desk.offerList(list, promise, isExact ? 'exact' : 'guarantee');
      if (lend) appraiseList(desk, list, lend, context.share(0.25));
    });
  },
};

export const DISPATCH_METHODS: readonly Method[] = [dispatchStart, hindsightBound, twoStage, exactPolicies, listSearch];

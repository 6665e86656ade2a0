import { generateScenarios } from '../../algorithms/scenario-generation.ts';
import type { ModelLender } from '../../milp/index.ts';
import { forcedEnd, worstList } from '../../recourse/dispatch/adversary.ts';
import { lanesMakespan, lanesOfList } from '../../recourse/dispatch/list.ts';
import {
  type DispatchModel,
  type Durations,
  jobsOf,
  type Lanes,
  openingsOf,
  overrunning,
  toTicks,
} from '../../recourse/dispatch/model.ts';
import type { Budget } from '../method.ts';
import { bestList } from './best-list.ts';
import type { Desk } from './desk.ts';
import { harshOutcomes } from './hindsight.ts';
import { policyBelow } from './playbook-game.ts';
import { replyToBudget } from './two-stage-budget.ts';
import { replyToOutcomes } from './two-stage-outcomes.ts';

/** Each pass lets a single sharing take more nodes, so that good policies come first and proofs last. */
const NODE_LIMITS = [500, 30_000, Infinity];
const MOST_CORNERS = 500;
/** The adversary's model answers every order of the waiting jobs. */
const MOST_WAITING_JOBS = 4;
/** Just over the ticks in which outcomes are compared. */
const LEAST_GAIN = 1.5e-6;

export function appraiseList(
  desk: Desk,
  list: number[],
  lend: ModelLender,
  budget: Budget,
): { value: number; scenarios: Durations[] } {
  const { low, high, durations } = worstList(desk.model, list, lend, budget);
  desk.offerList(list, high, high === low ? 'exact' : 'guarantee');
  return { value: high, scenarios: [durations] };
}

/** The best list under a budget: the best one against the known outcomes, then the outcome that is worst for it. */
export function generateListOutcomes(
  desk: Desk,
  lend: ModelLender,
  budget: Budget,
  onBound?: (bound: number) => void,
): void {
  generateScenarios(
    {
      master: (outcomes, cutoff) => bestList(desk.model, outcomes, cutoff, budget),
      adversary: (list) => appraiseList(desk, list, lend, budget),
      keyOf: (durations: Durations) => durations.join(),
    },
    { scenarios: harshOutcomes(desk.model), shouldStop: () => budget.expired(), bestKnown: () => desk.best, onBound },
  );
}

/** Asks for ever better adaptive policies over these outcomes. Returns the least promise, if it could be proved. */
export function bestPlaybook(
  desk: Desk,
  outcomes: Durations[],
  onBetter?: (playbook: Lanes[]) => void,
): number | undefined {
  const { model, context } = desk;
  let best = desk.best;
  for (const mostNodes of NODE_LIMITS) {
    // Hindsight is often attained, and asking for it at once saves the steps down to it.
    for (let isFirst = true; !context.expired(); isFirst = false) {
      const limit = isFirst ? desk.bound + LEAST_GAIN : Math.min(best, desk.best) - LEAST_GAIN;
      const starts = policyBelow(model, outcomes, limit, isFirst ? context.share(0.2) : context, mostNodes);
      if (typeof starts !== 'string') {
        const playbook = starts.map((list, outcome) => lanesOfList(list, outcomes[outcome], model.machines));
        best = Math.min(
          best,
          Math.max(...playbook.map((lanes, outcome) => lanesMakespan(lanes, outcomes[outcome].map(toTicks)))) / 1e6,
        );
        onBetter?.(playbook);
      } else if (!isFirst) {
        if (starts === 'none') return Math.min(best, desk.best);
        break;
      }
    }
  }
  return undefined;
}

/** Raises the bound to the best promise of any adaptive policy under the budget, where the plan is small enough. */
export function boundAdaptivePolicies(desk: Desk, lend: ModelLender): void {
  const { model, context } = desk;
  if (!model.isPartial) {
    const corners = cornersOf(model);
    return desk.raiseBound((corners && bestPlaybook(desk, corners)) ?? -Infinity);
  }
  if (model.nominal.length - model.machines > MOST_WAITING_JOBS) return;
  let least = desk.best;
  for (const opening of openingsOf(model)) {
    least = Math.min(
      least,
      lend((linear) => forcedEnd(linear, model, opening, least, context)),
    );
    if (least <= desk.bound) return;
  }
  desk.raiseBound(least);
}

/** Every outcome of a whole budget; undefined if they are too many. */
function cornersOf(model: DispatchModel): Durations[] | undefined {
  let sets: number[][] = [[]];
  for (const job of jobsOf(model).filter((other) => model.overrun[other] > 0)) {
    sets = sets.flatMap((set) => (set.length < model.budget ? [set, [...set, job]] : [set]));
    if (sets.length > MOST_CORNERS) return undefined;
  }
  return sets.map((set) => overrunning(model, set));
}

/** Offers the best two-stage policy with this opening if it beats the best known, and returns the opening's bound. */
export function tryOpening(desk: Desk, opening: number[], mostNodes = NODE_LIMITS[0]): number {
  const { model, context } = desk;
  const options = { cutoff: desk.best, enough: desk.bound, mostNodes, budget: context };
  if (model.outcomes.length > 0) {
    const { policy, bound } = replyToOutcomes(model, opening, options);
    if (policy) desk.offer({ playbook: policy });
    return bound;
  }
  const { policy, bound } = replyToBudget(model, opening, options);
  if (policy) desk.offer({ replies: policy });
  return bound;
}

export function tryEveryOpening(desk: Desk): void {
  let open = [...openingsOf(desk.model)].map((opening) => ({ opening, bound: 0 }));
  for (const mostNodes of NODE_LIMITS) {
    for (const entry of open) {
      if (desk.context.expired()) return;
      entry.bound = Math.max(entry.bound, tryOpening(desk, entry.opening, mostNodes));
    }
    desk.raiseBound(open.reduce((least, { bound }) => Math.min(least, bound), Infinity));
    open = open.filter(({ bound }) => bound < desk.best);
  }
}

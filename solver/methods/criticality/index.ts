import { loadHighs } from '../../milp/index.ts';
import { listNames } from '../../plan/issue.ts';
import { nameOf } from '../../plan/names.ts';
import type { Method } from '../method.ts';
import { boundOnValue, searchAllOrders } from './all-orders.ts';
import { annealOrder } from './anneal-order.ts';
import { annealTree } from './anneal-tree.ts';
import { arrangeLike, firstArrangements } from './arrange.ts';
import { packExactly, relaxedBound } from './exact-packing.ts';
import { isPacking, PackingRun } from './packing-run.ts';
import { adjacentLevels, levelCountOf, packBottomUp, packGreedily, type TwoLevelPacker } from './packing.ts';
import { pinClashes, pinnedOperations } from './pins.ts';
import { Timetable } from './timetable.ts';

const MOST_OPERATIONS_FOR_ALL_ORDERS = 16;
const goals = ['criticality'] as const;

export const criticalityStart: Method = {
  name: 'criticality-start',
  stage: 'construct',
  goals,
  fits: () => true,
  run(problem, context) {
    const timetable = new Timetable(problem);
    const clashes = pinClashes(timetable);
    if (clashes.length > 0) return context.proveInfeasible(clashes);
    context.raiseBound(boundOnValue(timetable, () => true));
    for (const { order } of firstArrangements(timetable))
      if (timetable.missedPins === 0) context.offer(timetable.offerOf(order));
  },
};

export const criticalityAllOrders: Method = {
  name: 'criticality-all-orders',
  stage: 'prove',
  goals,
  fits: (problem) => problem.operations.length <= MOST_OPERATIONS_FOR_ALL_ORDERS,
  share: (problem) => (isPacking(problem) ? 0.3 : 0.8),
  run(problem, context) {
    const timetable = new Timetable(problem);
    if (!searchAllOrders(timetable, context)) return;
    if (context.best()) return context.raiseBound(context.bestValue());
    context.proveInfeasible([
      `No timetable keeps the pinned starts of ${listNames(pinnedOperations(timetable).map(nameOf))}.`,
    ]);
  },
};

/** From the cheap to the dear: most runs end with the bounds of adjacent levels and one packing from the bottom up. */
export const criticalityFlow: Method = {
  name: 'criticality-flow',
  stage: 'prove',
  goals,
  fits: isPacking,
  share: () => 0.9,
  async run(problem, context) {
    const lend = await loadHighs();
    const run = new PackingRun(problem, context);
    const { jobs } = run;
    const levelCount = levelCountOf(jobs);
    const exactly: TwoLevelPacker = (stage) =>
      packExactly(stage, Infinity, lend, context.share(0.5)).packing ?? packGreedily(stage);
    const boundAdjacent = (count: number, share: number): void => {
      for (let first = levelCount - count; first >= 0 && !context.expired(); first--) {
        run.raiseBound(relaxedBound(adjacentLevels(jobs, first, count), run.bestLength, lend, context.share(share)));
      }
    };

    boundAdjacent(2, 0.9);
    if (levelCount > 2 && !context.expired()) run.offer(packBottomUp(jobs, exactly));
    boundAdjacent(3, 0.4);
    if (levelCount > 2) {
      annealTree(jobs, run.packing, context.random, context.share(0.08), (packing) => run.offer(packing));
      const inner = run.packing.map((place) => (place && place.margin < levelCount - 2 ? place : undefined));
      if (!context.expired()) run.offer(packBottomUp(jobs, exactly, inner));
    }
    if (context.expired()) return;
    const { bound, packing } = packExactly(jobs, run.bestLength, lend, context);
    if (packing) run.offer(packing);
    run.raiseBound(bound);
  },
};

export const criticalityPacking: Method = {
  name: 'criticality-packing',
  stage: 'improve',
  goals,
  fits: isPacking,
  share: (problem) => (problem.goal.then.length > 0 ? 0.4 : 1),
  run(problem, context) {
    const run = new PackingRun(problem, context);
    annealTree(run.jobs, run.packing, context.random, context, (packing) => run.offer(packing));
  },
};

export const criticalitySearch: Method = {
  name: 'criticality-search',
  stage: 'improve',
  goals,
  fits: (problem) => !isPacking(problem) || problem.goal.then.length > 0,
  run(problem, context) {
    const timetable = new Timetable(problem);
    const schedule = context.best()?.decision?.schedule;
    const [start] = schedule ? [arrangeLike(timetable, schedule)] : firstArrangements(timetable);
    annealOrder(timetable, start, context);
  },
};

export const CRITICALITY_METHODS = [
  criticalityStart,
  criticalityAllOrders,
  criticalityFlow,
  criticalityPacking,
  criticalitySearch,
];

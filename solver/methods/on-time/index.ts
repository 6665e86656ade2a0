import { loadHighs } from '../../milp/index.ts';
import type { Problem } from '../../plan/problem.ts';
import { missChanceOf } from '../../risk/normal.ts';
import { sequenceOfOperations } from '../../schedule/sequence.ts';
import type { Method, MethodContext } from '../method.ts';
import { greedyAllocation, logOnTime, pooledLogOnTime, type Allocation, type OnTimeShape } from './allocation.ts';
import { annealAllocation } from './anneal.ts';
import { boundByColumns } from './columns.ts';
import { onTimeShape } from './shape.ts';
import { bestBySubsets, MOST_SUBSET_JOBS } from './subsets.ts';
import { bestSplit, tableUnits } from './two-machines.ts';

const FIRST_MOVES_PER_JOB = 2000;

/** With fewer jobs, the subset programme ends before HiGHS has loaded. */
const LEAST_PRICED_JOBS = 13;
const MOST_PRICED_JOBS = 120;

function offer(problem: Problem, context: MethodContext, allocation: Allocation): void {
  context.offer({ sequence: sequenceOfOperations(problem, [...allocation.keys()], allocation) });
}

function offerOptimum(problem: Problem, context: MethodContext, shape: OnTimeShape, optimum?: Allocation): void {
  if (!optimum) return;
  offer(problem, context, optimum);
  context.raiseBound(missChanceOf(logOnTime(shape, optimum)));
}

/** The best allocation on any thread, with its machines numbered from 0, or else the greedy one. */
function bestKnown(shape: OnTimeShape, context: MethodContext): Allocation {
  const machineOf = context.best()?.sequence?.machineOf;
  const greedy = greedyAllocation(shape);
  if (!machineOf) return greedy;
  const used = [...new Set(machineOf)];
  const known = machineOf.map((machine) => used.indexOf(machine));
  return logOnTime(shape, known) >= logOnTime(shape, greedy) ? known : greedy;
}

/** A proof prunes by its incumbent, so each begins with a short search. */
function goodAllocation(problem: Problem, context: MethodContext, shape: OnTimeShape): Allocation {
  const moves = FIRST_MOVES_PER_JOB * shape.mean.length;
  const allocation = annealAllocation(shape, bestKnown(shape, context), moves, context.random, context.share(0.3));
  offer(problem, context, allocation);
  return bestKnown(shape, context);
}

function onTimeMethod(
  { name, stage, share }: Pick<Method, 'name' | 'stage' | 'share'>,
  fits: (shape: OnTimeShape) => boolean,
  run: (problem: Problem, context: MethodContext, shape: OnTimeShape) => void | Promise<void>,
): Method {
  return {
    name,
    stage,
    share,
    goals: ['chance'],
    fits(problem) {
      const shape = onTimeShape(problem);
      return shape !== undefined && fits(shape);
    },
    run: (problem, context) => run(problem, context, onTimeShape(problem)!),
  };
}

export const onTimeGreedy = onTimeMethod(
  { name: 'on-time-greedy', stage: 'construct' },
  () => true,
  (problem, context, shape) => {
    offer(problem, context, greedyAllocation(shape));
    context.raiseBound(missChanceOf(pooledLogOnTime(shape)));
  },
);

export const onTimeSplit = onTimeMethod(
  { name: 'on-time-split', stage: 'prove', share: () => 0.9 },
  (shape) => tableUnits(shape) !== undefined,
  (problem, context, shape) => offerOptimum(problem, context, shape, bestSplit(shape, context)),
);

export const onTimeSubsets = onTimeMethod(
  { name: 'on-time-subsets', stage: 'prove', share: () => 0.9 },
  (shape) => shape.mean.length <= MOST_SUBSET_JOBS,
  (problem, context, shape) =>
    offerOptimum(problem, context, shape, bestBySubsets(shape, goodAllocation(problem, context, shape), context)),
);

export const onTimeColumns = onTimeMethod(
  { name: 'on-time-columns', stage: 'prove', share: ({ jobs }) => (jobs.length <= MOST_SUBSET_JOBS ? 0.4 : 0.9) },
  (shape) => shape.machines > 1 && shape.mean.length >= LEAST_PRICED_JOBS && shape.mean.length <= MOST_PRICED_JOBS,
  async (problem, context, shape) => {
    const lend = await loadHighs();
    boundByColumns(shape, goodAllocation(problem, context, shape), lend, context, {
      onBound: (cost) => context.raiseBound(missChanceOf(-cost)),
      onAllocation: (allocation) => offer(problem, context, allocation),
    });
  },
);

export const onTimeSearch = onTimeMethod(
  { name: 'on-time-search', stage: 'improve' },
  (shape) => shape.machines > 1,
  (problem, context, shape) => {
    for (let moves = FIRST_MOVES_PER_JOB * shape.mean.length; !context.expired(); moves *= 1.5) {
      offer(problem, context, annealAllocation(shape, bestKnown(shape, context), moves, context.random, context));
    }
  },
);

export const ON_TIME_METHODS = [onTimeGreedy, onTimeSplit, onTimeColumns, onTimeSubsets, onTimeSearch];

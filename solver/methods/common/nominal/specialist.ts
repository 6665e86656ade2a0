import type { Problem } from '../../../plan/problem.ts';
import type { Sequence } from '../../../schedule/sequence.ts';
import { Incumbent } from '../../../search/incumbent.ts';
import type { Method, MethodContext, Stage } from '../../method.ts';
import type { TimeAxis } from './time-axis.ts';

/**
 * How a specialist's model stands to the plan.
 * - `exact`: they are the same problem.
 * - `relaxed`: the model leaves out rules that can only cost more, so its bounds hold and its solutions are starts.
 * - `similar`: its solutions are starts, and no more.
 */
export type Likeness = 'exact' | 'relaxed' | 'similar';

/** A plan as a specialist sees it. */
export interface Shape<Solution> {
  likeness: Likeness;
  /** What the plan's value adds to the model's. */
  offset?: number;
  /** For the makespan: the time in which the model's value and the offset count. */
  axis?: TimeAxis;
  /** Every value of the model is a multiple of this, or it is 0. */
  step: number;
  sequenceOf(solution: Solution): Sequence;
  /** The solution that a sequence stands for, with its value in the model. */
  solutionOf?(sequence: Sequence): { value: number; solution: Solution };
}

export interface Phase<Seen, Solution> {
  stage: Stage;
  fits?(shape: Seen): boolean;
  /** Its share of the time on an exact shape. */
  share: number | ((shape: Seen) => number);
  run(shape: Seen, incumbent: Incumbent<Solution>, context: MethodContext): void | Promise<void>;
}

/** Where the general search has rules or tie-breakers of its own to attend to, a specialist takes at most this. */
const INEXACT_SHARE = 0.08;
const SHARE_WITH_TIES = 0.5;

export function hasWorkToPlace({ open }: Problem): boolean {
  return open.length > 0 && open.every((operation) => operation.machines.length > 0);
}

function incumbentFor<Solution>(shape: Shape<Solution>, context: MethodContext): Incumbent<Solution> {
  const { offset = 0, axis, likeness } = shape;
  const bounds = likeness !== 'similar';
  const inModel = (value: number): number => (axis?.minutesUntil(value) ?? value) - offset;
  const onBound = (bound: number): void => {
    if (bounds) context.raiseBound(axis?.instantAfter(bound + offset) ?? bound + offset);
  };
  onBound(0);
  return new Incumbent<Solution>(shape.step, {
    rival: () => (bounds ? inModel(context.bestValue()) : Infinity),
    proved: () => (likeness === 'exact' ? inModel(context.bound()) : 0),
    borrow() {
      const sequence = context.best()?.sequence;
      return sequence && shape.solutionOf?.(sequence);
    },
    onBetter: (solution) => void context.offer({ sequence: shape.sequenceOf(solution) }),
    onBound,
  });
}

/**
 * The methods of a specialist for nominal goals, one for each phase. Whatever a phase finds is timed by the engine under
 * the plan's full rules, and a proof is only ever a bound that such a schedule meets.
 */
export function specialist<Seen extends Shape<Solution>, Solution>(
  name: string,
  recognise: (problem: Problem) => Seen | undefined,
  phases: Phase<Seen, Solution>[],
): Method[] {
  const shapes = new WeakMap<Problem, Seen | undefined>();
  const shapeOf = (problem: Problem): Seen | undefined => {
    if (!shapes.has(problem)) shapes.set(problem, hasWorkToPlace(problem) ? recognise(problem) : undefined);
    return shapes.get(problem);
  };
  return phases.map(({ stage, fits, share, run }) => ({
    name,
    stage,
    goals: ['nominal'],
    fits(problem) {
      const shape = shapeOf(problem);
      if (!shape || (stage === 'prove' && shape.likeness !== 'exact')) return false;
      return (stage !== 'bound' || shape.likeness !== 'similar') && (fits?.(shape) ?? true);
    },
    share(problem) {
      const shape = shapeOf(problem)!;
      const most = shape.likeness !== 'exact' ? INEXACT_SHARE : problem.goal.then.length > 0 ? SHARE_WITH_TIES : 1;
      return Math.min(most, typeof share === 'number' ? share : share(shape));
    },
    run(problem, context) {
      const shape = shapeOf(problem)!;
      return run(shape, incumbentFor(shape, context), context);
    },
  }));
}

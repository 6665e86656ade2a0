import type { GoalKind } from '../../../plan/goal.ts';
import type { Problem } from '../../../plan/problem.ts';
import { lanesOf, sequenceOfOperations, type Sequence } from '../../../schedule/sequence.ts';
import type { Method, MethodContext } from '../../method.ts';
import { Search } from './search.ts';

/** Translates between a kernel's answers and sequences. */
export interface AnswerForm<Found> {
  toSequence(problem: Problem, found: Found): Sequence;
  fromSequence(problem: Problem, sequence: Sequence): Found;
}

/** One order of the jobs, each of whose operations has one machine. */
export const AS_ORDER: AnswerForm<Int32Array> = {
  toSequence: (problem, order) =>
    sequenceOfOperations(
      problem,
      [...order].flatMap((job) => problem.jobs[job].operations.map(({ index }) => index)),
      problem.operations.map(({ machines }) => machines[0].index),
    ),
  fromSequence(problem, sequence) {
    const lane = lanesOf(problem, sequence)[problem.operations[0].machines[0].index];
    return Int32Array.from(lane, (operation) => problem.operations[operation].job.index);
  },
};

/** Each machine's jobs in order, where every job is one operation. */
export const AS_LISTS: AnswerForm<number[][]> = {
  toSequence(problem, lists) {
    const machineOf = new Int32Array(problem.operations.length);
    lists.forEach((jobs, machine) => jobs.forEach((job) => (machineOf[job] = machine)));
    return sequenceOfOperations(problem, lists.flat(), machineOf);
  },
  fromSequence: lanesOf,
};

type Phase<Shape, Found> = (shape: Shape, search: Search<Found>) => void | Promise<void>;

/** Kernels for one shape of plan. They work on plain arrays, with time counted from `now`. */
export interface Specialist<Shape, Found> {
  name: string;
  goal: GoalKind;
  shapeOf(problem: Problem): Shape | undefined;
  form: AnswerForm<Found>;
  /** Every value is a multiple of this; 0 if nothing is known. */
  grainOf(shape: Shape): number;
  /** The goal's value less the kernel's. */
  offsetOf?(problem: Problem): number;
  construct?: Phase<Shape, Found>;
  prove: Phase<Shape, Found>;
  improve?: Phase<Shape, Found>;
}

/** A specialist does far more with its time than the methods for any plan, and returns early when it cannot. */
const SHARES = { construct: 0.2, prove: 0.9, improve: 0.95 };

/** One method for each phase, all under the specialist's name. */
export function methodsOf<Shape, Found>(specialist: Specialist<Shape, Found>): Method[] {
  const shapes = new WeakMap<Problem, Shape | undefined>();
  function shapeOf(problem: Problem): Shape | undefined {
    if (!shapes.has(problem)) shapes.set(problem, specialist.shapeOf(problem));
    return shapes.get(problem);
  }

  return (['construct', 'prove', 'improve'] as const).flatMap((stage): Method[] => {
    const phase = specialist[stage];
    if (!phase) return [];
    return [
      {
        name: specialist.name,
        stage,
        goals: [specialist.goal],
        fits: (problem) => shapeOf(problem) !== undefined,
        share: () => SHARES[stage],
        run(problem, context) {
          const shape = shapeOf(problem)!;
          const offset = specialist.offsetOf?.(problem) ?? 0;
          return phase(shape, searchOf(problem, context, specialist.form, offset, specialist.grainOf(shape)));
        },
      },
    ];
  });
}

function searchOf<Found>(
  problem: Problem,
  context: MethodContext,
  form: AnswerForm<Found>,
  offset: number,
  grain: number,
): Search<Found> {
  return new Search<Found>(
    {
      ...context,
      best() {
        const sequence = context.best()?.sequence;
        return sequence && form.fromSequence(problem, sequence);
      },
      bestValue: () => context.bestValue() - offset,
      bound: () => Math.max(0, context.bound() - offset),
      offer: (found, value, certainty) =>
        context.offer({ sequence: form.toSequence(problem, found), value: value + offset, certainty }),
      raiseBound: (bound) => context.raiseBound(bound + offset),
    },
    grain,
  );
}

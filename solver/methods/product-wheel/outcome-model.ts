import { generateScenarios } from '../../algorithms/scenario-generation.ts';
import type { LinearModel, ModelLender, Term } from '../../milp/index.ts';
import { type Times, wheelAlong, type WheelModel, wheelOf } from '../../recourse/wheel/model.ts';
import type { MethodContext } from '../method.ts';
import type { WheelJudge } from './judge.ts';

/** A column for each permitted arc. */
type ArcColumns = Map<number, number>;

/** Exact, given time: the master has the wheel and a repair for each outcome that was worst for an earlier wheel. */
export function generateOutcomes(
  model: WheelModel,
  judge: WheelJudge,
  lend: ModelLender,
  context: MethodContext,
): void {
  const master = (outcomes: readonly Times[], cutoff: number): { choice?: number[]; bound: number } =>
    lend((linear) => {
      const { wheel, places } = addWheel(linear, model);
      const longest = linear.continuous({ cost: 1 });
      for (const times of outcomes) {
        const repair = addRepair(linear, model, wheel, places);
        linear.atMost([...[...repair].map(([arc, column]): Term => [column, times[arc]]), [longest, -1]], 0);
      }
      const { values, bound } = linear.solveMip(context, { cutoff, onBound: (proved) => context.raiseBound(proved) });
      return { choice: values && wheelIn(model, wheel, values), bound };
    });
  const adversary = (wheel: number[]): { value: number; scenarios: Times[] } => {
    const { high, times } = judge.appraise(wheel, context, Infinity);
    return { value: high, scenarios: [times] };
  };
  generateScenarios(
    { master, adversary, keyOf: (times) => times.join() },
    {
      scenarios: adversary(wheelOf(model, context.best()!.decision!.wheel!)).scenarios,
      shouldStop: () => context.expired(),
      bestKnown: () => context.bestValue(),
    },
  );
}

/** Any wheel that avoids the forbidden changeovers; `none` is a proof. Undefined if time ran out. */
export function findAnyWheel(
  linear: LinearModel,
  model: WheelModel,
  context: MethodContext,
): number[] | 'none' | undefined {
  const { wheel } = addWheel(linear, model);
  const { status, values } = linear.solveMip(context);
  return status === 'infeasible' ? 'none' : values && wheelIn(model, wheel, values);
}

function wheelIn(model: WheelModel, arcs: ArcColumns, values: Float64Array): number[] {
  return wheelAlong(
    model,
    [...arcs.keys()].filter((arc) => values[arcs.get(arc)!] > 0.5),
  );
}

/** Enters and leaves each family once, or not at all where its column of `skips` is 1. */
function addArcs(linear: LinearModel, { size, nominal }: WheelModel, skips?: number[]): ArcColumns {
  const arcs: ArcColumns = new Map();
  const ends = Array.from({ length: 2 * size }, (_, end): Term[] => (skips ? [[skips[end % size], 1]] : []));
  nominal.forEach((time, arc) => {
    if (time === Infinity) return;
    arcs.set(arc, linear.binary());
    ends[Math.floor(arc / size)].push([arcs.get(arc)!, 1]);
    ends[size + (arc % size)].push([arcs.get(arc)!, 1]);
  });
  for (const terms of ends) linear.equal(terms, 1);
  return arcs;
}

/** Lets arcs lead only to a later place, or back to the anchor. */
function followPlaces(linear: LinearModel, { size, anchor }: WheelModel, arcs: ArcColumns, places: number[]): void {
  for (const [arc, column] of arcs) {
    const [before, after] = [Math.floor(arc / size), arc % size];
    if (before === anchor || after === anchor) continue;
    linear.atMost(
      [
        [places[before], 1],
        [places[after], -1],
        [column, size - 1],
      ],
      size - 2,
    );
    const back = arcs.get(after * size + before);
    if (back !== undefined && before < after)
      linear.atMost(
        [
          [column, 1],
          [back, 1],
        ],
        1,
      );
  }
}

function addWheel(linear: LinearModel, model: WheelModel): { wheel: ArcColumns; places: number[] } {
  const wheel = addArcs(linear, model);
  const places = model.families.map(() => linear.continuous({ lower: 1, upper: model.size - 1 }));
  followPlaces(linear, model, wheel, places);
  return { wheel, places };
}

function addRepair(linear: LinearModel, model: WheelModel, wheel: ArcColumns, places: number[]): ArcColumns {
  if (model.skipped > 0) {
    const skips = model.families.map((_, family) => linear.binary({ upper: family === model.anchor ? 0 : 1 }));
    linear.atMost(
      skips.map((column): Term => [column, 1]),
      model.skipped,
    );
    const repair = addArcs(linear, model, skips);
    followPlaces(linear, model, repair, places);
    return repair;
  }
  if (model.replaced === 0) return wheel;
  const repair = addWheel(linear, model).wheel;
  const added = [...repair].map(([arc, column]): Term => {
    const isNew = linear.continuous();
    linear.atMost(
      [
        [column, 1],
        [wheel.get(arc)!, -1],
        [isNew, -1],
      ],
      0,
    );
    return [isNew, 1];
  });
  linear.atMost(added, model.replaced);
  return repair;
}

import type { TourModel } from './model.ts';

const MOST_STEPS = 3e7;

/** A tour whose arcs may lead through other stops. */
export interface ShortCuts {
  model: TourModel;
  /** Whether any arc does. */
  isUsed: boolean;
  /** The stops that an arc passes, in order. */
  via(from: number, to: number): number[];
}

/**
 * A job may leave its family's batch to run between two others, as a light colour does between dark and white.
 * `within[stop]` is the changeover that its batch then saves; it is undefined where there is no job to spare.
 * Undefined if that takes too long, or if leaving a batch pays by itself.
 */
export function withShortCuts({ stops, cost }: TourModel, within: (number | undefined)[]): ShortCuts | undefined {
  const lenders = [...within.keys()].filter((stop) => within[stop] !== undefined);
  const paysAlone = (stop: number): boolean => within.some((_, from) => cost[from * stops + stop] < within[stop]!);
  if (lenders.length * stops ** 2 > MOST_STEPS || lenders.some(paysAlone)) return undefined;

  const shortest = cost.slice();
  const middle = new Int32Array(cost.length).fill(-1);
  for (const stop of lenders) {
    for (let from = 0; from < stops; from++) {
      const firstLeg = shortest[from * stops + stop] - within[stop]!;
      for (let to = 0; to < stops; to++) {
        const through = firstLeg + shortest[stop * stops + to];
        if (from === to || through >= shortest[from * stops + to]) continue;
        shortest[from * stops + to] = through;
        middle[from * stops + to] = stop;
      }
    }
  }
  const via = (from: number, to: number): number[] => {
    const stop = middle[from * stops + to];
    return stop < 0 ? [] : [...via(from, stop), stop, ...via(stop, to)];
  };
  return { model: { stops, cost: shortest }, isUsed: middle.some((stop) => stop >= 0), via };
}

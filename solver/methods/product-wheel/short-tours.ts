import { bestOrders } from '../../algorithms/subset-tables.ts';
import type { Times, WheelModel } from '../../recourse/wheel/model.ts';
import type { Budget } from '../method.ts';

const MOST_TOURS = 400_000;
const HARSH_OUTCOMES = 24;

/** A wheel as each family's successor, with its time. */
export interface Tour {
  successor: Uint8Array;
  time: number;
}

export interface TourLister {
  shortest: number;
  /** Every tour shorter than `limit`; undefined if they are too many. */
  below(limit: number, budget: Budget): Tour[] | undefined;
}

/** Lists tours backwards from family 0. The table of best paths makes every branch end in a tour. */
export function tourLister(size: number, times: Times): TourLister {
  const others = size - 1;
  const between = Float64Array.from(
    { length: others * others },
    (_, cell) => times[(Math.floor(cell / others) + 1) * size + (cell % others) + 1],
  );
  const { endingWith } = bestOrders(times.subarray(1, size), between);
  const all = 2 ** others - 1;
  const closings = Array.from(
    { length: others },
    (_, last) => endingWith[all * others + last] + times[(last + 1) * size],
  );

  function below(limit: number, budget: Budget): Tour[] | undefined {
    const tours: Tour[] = [];
    const successor = new Uint8Array(size);
    function prepend(open: number, head: number, time: number): boolean {
      if (open === 0) {
        successor[0] = head;
        tours.push({ successor: successor.slice(), time: time + times[head] });
        return tours.length % 1024 !== 0 || (tours.length < MOST_TOURS && !budget.expired());
      }
      for (let other = 0; other < others; other++) {
        const through = time + times[(other + 1) * size + head];
        if (!(open & (1 << other)) || through + endingWith[open * others + other] >= limit) continue;
        successor[other + 1] = head;
        if (!prepend(open ^ (1 << other), other + 1, through)) return false;
      }
      return true;
    }
    return prepend(all, 0, 0) ? tours : undefined;
  }

  return { shortest: Math.min(...closings), below };
}

/** For several outcomes of the budget, each chosen greedily to leave few: the tours that stay shorter than `limit`. */
export function survivorsOfHarshOutcomes(model: WheelModel, tours: Tour[], limit: number, budget: Budget): Tour[][] {
  const { size, overruns } = model;

  /** The arcs by how much of the tours' slack slowing them would use up. */
  function mostHarmful(alive: Tour[], share: number, slowed: number[]): number[] {
    const harm = new Float64Array(size * size);
    for (const { successor, time } of alive) {
      for (let family = 0; family < size; family++) {
        const arc = family * size + successor[family];
        harm[arc] += Math.min(1, (share * overruns[arc]) / (limit - time + 1e-9));
      }
    }
    return [...harm.keys()]
      .filter((arc) => harm[arc] > 0 && !slowed.includes(arc))
      .sort((one, other) => harm[other] - harm[one]);
  }

  function slow(alive: Tour[], arc: number, share: number): Tour[] {
    const [before, after] = [Math.floor(arc / size), arc % size];
    const survivors = [];
    for (const tour of alive) {
      if (tour.successor[before] !== after) survivors.push(tour);
      else if (tour.time + share * overruns[arc] < limit)
        survivors.push({ ...tour, time: tour.time + share * overruns[arc] });
    }
    return survivors;
  }

  const lists = [tours];
  for (const first of mostHarmful(tours, Math.min(1, model.budget), []).slice(0, HARSH_OUTCOMES)) {
    if (budget.expired()) break;
    const slowed = [first];
    let alive = slow(tours, first, Math.min(1, model.budget));
    while (slowed.length < model.budget) {
      const share = Math.min(1, model.budget - slowed.length);
      const [arc] = mostHarmful(alive, share, slowed);
      if (arc === undefined) break;
      slowed.push(arc);
      alive = slow(alive, arc, share);
    }
    lists.push(alive);
    if (alive.length === 0) break;
  }
  return lists.sort((one, other) => one.length - other.length);
}

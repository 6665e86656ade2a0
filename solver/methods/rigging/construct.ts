import { CrewClock, type CrewShop, indices, placeOfLeast, type TimedOrder } from '../setup-crew/shop.ts';

/** The jobs by run, by setup and by both together, each ascending and then descending. */
export function priorityLists({ jobCount, duration, ownSetup }: CrewShop): number[][] {
  const total = duration.map((run, job) => run + ownSetup[job]);
  const keys = [
    [duration, ownSetup],
    [ownSetup, duration],
    [total, duration],
  ];
  return keys.flatMap(([key, tie]) =>
    [1, -1].map((sign) =>
      indices(jobCount).sort((one, other) => sign * (key[one] - key[other] || tie[one] - tie[other])),
    ),
  );
}

/** Spares the machines (HS1 of Elidrissi and others): opens with the shortest setups, then takes one that fits the gap. */
export function spareMachines(shop: CrewShop, list: number[]): TimedOrder {
  const opening = list
    .toSorted((one, other) => shop.ownSetup[one] - shop.ownSetup[other])
    .slice(0, shop.machineCount - 1);
  return dispatch(
    shop,
    opening,
    list.filter((job) => !opening.includes(job)),
    [],
    (setup, gap) => setup <= gap,
  );
}

/** Spares the server (HS2): keeps the shortest run for last, and takes a setup that fills the gap. */
export function spareServer(shop: CrewShop, list: number[]): TimedOrder {
  const last = list.reduce((shortest, job) => (shop.duration[job] <= shop.duration[shortest] ? job : shortest));
  const rest = list.filter((job) => job !== last);
  const opening = rest.splice(0, shop.machineCount - 1);
  return dispatch(shop, opening, rest, [last], (setup, gap) => setup >= gap);
}

/** Both rules on all six lists. */
export function* constructions(shop: CrewShop): Generator<TimedOrder> {
  for (const list of priorityLists(shop)) yield* [spareMachines(shop, list), spareServer(shop, list)];
}

/** The gap is the time from the next possible start until a second machine is free. */
function dispatch(
  shop: CrewShop,
  opening: number[],
  waiting: number[],
  closing: number[],
  suits: (setup: number, gap: number) => boolean,
): TimedOrder {
  const clock = new CrewClock(shop);
  const place = (job: number): void => clock.append(job, placeOfLeast(clock.machineFree));
  opening.forEach(place);
  while (waiting.length > 0) {
    const [first, second = Infinity] = clock.machineFree.toSorted();
    const gap = second - Math.max(first, Math.min(...clock.serverFree));
    const suited = waiting.findIndex((job) => suits(shop.ownSetup[job], gap));
    place(waiting.splice(Math.max(0, suited), 1)[0]);
  }
  closing.forEach(place);
  return clock.result();
}

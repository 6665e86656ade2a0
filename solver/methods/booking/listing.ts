import { generateScenarios } from '../../algorithms/scenario-generation.ts';
import { sizeOf } from '../../algorithms/subset-tables.ts';
import type { ModelLender } from '../../milp/index.ts';
import {
  allowedDrops,
  type Booking,
  type BookingModel,
  committedCost,
  SIZE_TOLERANCE,
  totalOf,
} from '../../recourse/booking/model.ts';
import type { Reviser } from '../../recourse/booking/reviser.ts';
import { playRevisionGame } from '../../recourse/booking/revision-game.ts';
import { levelRises } from '../../recourse/booking/rises.ts';
import type { MethodContext } from '../method.ts';
import { offerBracket } from './start.ts';

const MOST_BOOKINGS = 20_000;
const MOST_NODES = 1_000_000;
const MOST_JOBS = 40;
const WORD = 30;

/** Every booking, or undefined if there are too many. */
export function listBookings(model: BookingModel): Booking[] | undefined {
  const { options, optionsOfJob, quota } = model;
  if (optionsOfJob.length > MOST_JOBS) return undefined;
  const bookings: Booking[] = [];
  const room = [...model.capacity];
  const partial: Booking = [];
  let nodes = 0;

  /** `spare`: how much quantity may still be left out of a quota. */
  function extend(job: number, spare: number): boolean {
    if (job === optionsOfJob.length) return bookings.push([...partial]) <= MOST_BOOKINGS;
    if (++nodes > MOST_NODES) return false;
    return optionsOfJob[job].every((option) => {
      const { machine, size } = options[option];
      if (machine >= 0 && size > room[machine] + SIZE_TOLERANCE) return true;
      if (machine < 0 && size <= spare && !extend(job + 1, spare - size)) return false;
      if (machine >= 0) room[machine] -= size;
      partial.push(option);
      const isWithinLimits = extend(job + 1, spare);
      partial.pop();
      if (machine >= 0) room[machine] += size;
      return isWithinLimits;
    });
  }

  const spare = options.reduce((total, { size }) => total + size, SIZE_TOLERANCE - (quota ?? 0));
  return extend(0, spare) ? bookings : undefined;
}

/** Scenario generation in which both the bookings and their revisions are looked up in the list of all. */
export function proveByListing(
  model: BookingModel,
  bookings: Booking[],
  lend: ModelLender,
  context: MethodContext,
): void {
  const mayRevise = revisionTest(model, bookings);
  const committed = bookings.map((booking) => committedCost(model, booking));
  const atLeast = [...committed];
  const scenariosMet = new Int32Array(bookings.length);
  const rankings: { cost: number[]; cheapestFirst: number[] }[] = [];

  function rank(rises: Float64Array): (typeof rankings)[number] {
    const prices = rises.map((rise, option) => rise + model.options[option].run);
    const cost = bookings.map((booking) => totalOf(booking, prices));
    return { cost, cheapestFirst: [...cost.keys()].sort((one, other) => cost[one] - cost[other]) };
  }

  function master(scenarios: readonly Float64Array[], cutoff: number): { choice?: number; bound: number } {
    rankings.push(...scenarios.slice(rankings.length).map(rank));
    let best: { choice?: number; bound: number } = { bound: cutoff };
    for (let booked = 0; booked < bookings.length; booked++) {
      if (booked % 256 === 0 && context.expired()) return { bound: -Infinity };
      while (atLeast[booked] < best.bound && scenariosMet[booked] < rankings.length) {
        const { cost, cheapestFirst } = rankings[scenariosMet[booked]++];
        const reply = cheapestFirst.find(
          (other) => committed[booked] + cost[other] >= cutoff || mayRevise(booked, other),
        )!;
        atLeast[booked] = Math.max(atLeast[booked], committed[booked] + cost[reply]);
      }
      if (atLeast[booked] < best.bound) best = { choice: booked, bound: atLeast[booked] };
    }
    return best;
  }

  function adversary(booked: number): { value: number; scenarios: Float64Array[] } {
    const revisions = bookings.filter((_, other) => mayRevise(booked, other));
    const exact: Reviser['exact'] = (prices) => {
      const costs = revisions.map((revision) => totalOf(revision, prices));
      const bound = costs.reduce((least, cost) => Math.min(least, cost));
      return { revision: revisions[costs.indexOf(bound)], bound };
    };
    const reviser: Reviser = { exact, quick: (prices) => exact(prices).revision };
    const bracket = lend((linear) => playRevisionGame(linear, model, bookings[booked], reviser, { budget: context }));
    offerBracket(model, bracket, context);
    return { value: bracket.high, scenarios: [bracket.rises] };
  }

  generateScenarios(
    { master, adversary, keyOf: (rises) => rises.join() },
    {
      scenarios: [levelRises(model)],
      shouldStop: () => context.expired(),
      onBound: (bound) => context.raiseBound(bound),
    },
  );
}

/** Whether one listed booking may be revised into another, by counting their common options in bit sets. */
function revisionTest(model: BookingModel, bookings: Booking[]): (booked: number, other: number) => boolean {
  const words = Math.ceil(model.options.length / WORD);
  const bits = new Int32Array(bookings.length * words);
  bookings.forEach((booking, index) => {
    for (const option of booking) bits[index * words + Math.floor(option / WORD)] |= 1 << (option % WORD);
  });
  const leastKept = bookings.map(({ length }) => length - allowedDrops(model, length));
  return (booked, other) => {
    let kept = 0;
    for (let word = 0; word < words; word++) kept += sizeOf(bits[booked * words + word] & bits[other * words + word]);
    return kept >= leastKept[booked];
  };
}

import { cheapBooking, completeLoading } from '../../recourse/booking/greedy.ts';
import { type Booking, type BookingModel, bookingOf, pricesOf } from '../../recourse/booking/model.ts';
import { cappedRise, cappedRun, worstThreshold } from '../../recourse/booking/pull.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import type { MethodContext } from '../method.ts';
import { offerPulled } from './start.ts';

const ROUNDS_PER_PRICING = 20;

/** Anneals over bookings, each rebuilt at the prices that the current one's worst case suggests. */
export function searchPulls(model: BookingModel, context: MethodContext, rounds = Infinity): void {
  const start = context.best()?.decision;
  if (!start || model.options.length === 0) return;
  const { random } = context;
  let booking = bookingOf(model, start);
  let value = context.bestValue();
  const perJob = value / Math.max(1, booking.length);
  const isRebuiltWhole = model.isOneToOne || model.quota !== undefined;
  let prices = suggestedPrices(model, booking, random);

  for (let round = 1; round <= rounds && !context.expired(); round++) {
    if (isRebuiltWhole || round % ROUNDS_PER_PRICING === 0) prices = suggestedPrices(model, booking, random);
    const next = isRebuiltWhole
      ? cheapBooking(model, withNoise(prices, random), model.openingCost)
      : reload(model, booking, prices, random);
    if (!next) continue;
    const nextValue = offerPulled(model, next, context);
    const temperature = perJob * temperatureAt(0.15, 0.005, Math.max(round / rounds, context.progress()));
    if (nextValue > value + allowedWorsening(temperature, random)) continue;
    booking = next;
    value = nextValue;
  }
}

/** Near this booking the worst cost is linear, with these prices. Both of its parameters are shaken a little. */
function suggestedPrices(model: BookingModel, booking: Booking, random: Random): Float64Array {
  const worst = worstThreshold(model, booking);
  const threshold = worst.threshold * random.uniform(0.8, 1.25);
  const marginalRise = worst.marginalRise * random.uniform(0.6, 1.4);
  return pricesOf(
    model,
    (option) =>
      option.commit + cappedRun(option, threshold) + Math.max(0, cappedRise(option, threshold) - marginalRise),
  );
}

function withNoise(prices: Float64Array, random: Random): Float64Array {
  const noise = 0.15 * random.next() ** 2;
  return prices.map((price) => price * (1 + noise * random.next()));
}

/** Takes some jobs off, perhaps closing one machine and opening another, and loads them again. */
function reload(model: BookingModel, booking: Booking, prices: Float64Array, random: Random): Booking | undefined {
  const { options } = model;
  const openingCost = [...model.openingCost];
  const usedMachine = (): number => options[random.pick(booking)].machine;
  const emptied = random.chance(0.5) ? usedMachine() : -1;
  const thinned = [usedMachine(), usedMachine()];
  const opened = random.chance(0.4) ? random.below(openingCost.length) : -1;
  if (emptied >= 0 && random.chance(0.6)) openingCost[emptied] = Number.MAX_SAFE_INTEGER;
  if (opened >= 0) openingCost[opened] = 0;

  const prefersOpened = (option: number): boolean =>
    opened >= 0 &&
    model.optionsOfJob[options[option].job].some(
      (other) => options[other].machine === opened && prices[other] < prices[option],
    );
  const thinning = Math.min(0.5, (5 * openingCost.length) / booking.length);
  const kept: Booking = [];
  const jobs: number[] = [];
  for (const option of booking) {
    const { job, machine } = options[option];
    const chance = thinned.includes(machine) ? thinning : 2 / booking.length;
    if (machine === emptied || prefersOpened(option) || random.chance(chance)) jobs.push(job);
    else kept.push(option);
  }
  return completeLoading(model, kept, random.shuffle(jobs), prices, openingCost);
}

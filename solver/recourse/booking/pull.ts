import { type Booking, type BookingModel, committedCost, type Option } from './model.ts';

/*
 * Pulling the k dearest jobs leaves the most, over all thresholds, of: the running costs capped at the threshold, less
 * k thresholds. So the worst case is the best threshold with the largest capped rises. The value is not unimodal in
 * the threshold, and the largest rises need not be the worst.
 */

export const cappedRun = ({ run }: Option, threshold: number): number => Math.min(run, threshold);

export const cappedRise = ({ run, rise }: Option, threshold: number): number =>
  Math.max(0, Math.min(rise, threshold - run));

export interface WorstThreshold {
  threshold: number;
  /** The worst running cost. */
  running: number;
  /** The smallest capped rise among the overruns: what one more overrun is worth at most. */
  marginalRise: number;
}

/** `amounts`, by option, makes the booking fractional; the rises of one job then count as one. */
export function worstThreshold(model: BookingModel, booking: Booking, amounts?: Float64Array): WorstThreshold {
  const { options, overruns, pulls } = model;
  const riseOfJob = new Float64Array(amounts ? model.jobIds.length : booking.length);
  let worst: WorstThreshold = { threshold: 0, running: 0, marginalRise: 0 };
  for (const threshold of thresholdsOf(model, booking, amounts !== undefined)) {
    let running = -pulls * threshold;
    riseOfJob.fill(0);
    for (let place = 0; place < booking.length; place++) {
      const option = options[booking[place]];
      const amount = amounts ? amounts[booking[place]] : 1;
      running += amount * cappedRun(option, threshold);
      riseOfJob[amounts ? option.job : place] += amount * cappedRise(option, threshold);
    }
    riseOfJob.sort();
    const first = Math.max(0, riseOfJob.length - overruns);
    for (let place = first; place < riseOfJob.length; place++) running += riseOfJob[place];
    if (running > worst.running) worst = { threshold, running, marginalRise: riseOfJob[first] ?? Infinity };
  }
  return worst;
}

export function pullValue(model: BookingModel, booking: Booking): number {
  return committedCost(model, booking) + worstThreshold(model, booking).running;
}

/** The booked options that overrun in a worst case. */
export function worstOverruns(model: BookingModel, booking: Booking): Booking {
  const { threshold } = worstThreshold(model, booking);
  const harm = (option: number): number => cappedRise(model.options[option], threshold);
  return booking
    .filter((option) => harm(option) > 0)
    .sort((one, other) => harm(other) - harm(one))
    .slice(0, model.overruns);
}

/** The options to pull once the running costs are known. */
export function bestPulls(model: BookingModel, booking: Booking, prices: Float64Array): Booking {
  return booking
    .filter((option) => prices[option] > 0)
    .sort((one, other) => prices[other] - prices[one])
    .slice(0, model.pulls);
}

function thresholdsOf({ options, pulls }: BookingModel, booking: Booking, isFractional: boolean): Iterable<number> {
  if (pulls === 0) return [options.reduce((most, { run, rise }) => Math.max(most, run + rise), 0)];
  if (pulls >= booking.length) return [];
  const runs = Float64Array.from(booking, (option) => options[option].run).sort();
  const risen = Float64Array.from(booking, (option) => options[option].run + options[option].rise).sort();
  const all = [...runs, ...risen];
  if (isFractional) return new Set(all);
  // In any outcome the best threshold is the cost of the last job pulled.
  const last = booking.length - pulls;
  return new Set(all.filter((threshold) => threshold >= runs[last] && threshold <= risen[last]));
}

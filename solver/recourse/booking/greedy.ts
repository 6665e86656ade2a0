import { solveAssignment } from '../../algorithms/assignment.ts';
import { type Booking, type BookingModel, SIZE_TOLERANCE } from './model.ts';

/**
 * A cheap booking at these prices, which may be negative; undefined if none was found.
 * One to one it is the cheapest, and undefined proves that there is none.
 */
export function cheapBooking(model: BookingModel, prices: Float64Array, openingCost?: number[]): Booking | undefined {
  if (model.quota !== undefined) return fillQuota(model, prices);
  if (model.isOneToOne) return matchJobs(model, prices, openingCost);
  const { options, optionsOfJob } = model;
  const regretPerLoad = optionsOfJob.map((own) => {
    const [best, second = Infinity] = Float64Array.from(own, (option) => prices[option]).sort();
    return own.length === 0 ? 0 : (second - best) / (options[own[0]].size || 1);
  });
  const sizeOf = (job: number): number => options[optionsOfJob[job][0]]?.size ?? 0;
  const jobs = [...optionsOfJob.keys()];
  const mostToLoseFirst = jobs.toSorted((one, other) => regretPerLoad[other] - regretPerLoad[one] || 0);
  const largestFirst = jobs.toSorted((one, other) => sizeOf(other) - sizeOf(one));
  return (
    completeLoading(model, [], mostToLoseFirst, prices, openingCost) ??
    completeLoading(model, [], largestFirst, prices, openingCost)
  );
}

/** Adds `jobs` to `kept` one by one, each where it costs least and still fits. */
export function completeLoading(
  { options, optionsOfJob, capacity }: BookingModel,
  kept: Booking,
  jobs: number[],
  prices: Float64Array,
  openingCost?: number[],
): Booking | undefined {
  const room = [...capacity];
  const toOpen = openingCost ? [...openingCost] : capacity.map(() => 0);
  const booking: Booking = [];
  const book = (option: number): void => {
    booking.push(option);
    room[options[option].machine] -= options[option].size;
    toOpen[options[option].machine] = 0;
  };
  kept.forEach(book);
  for (const job of jobs) {
    let best = -1;
    let bestPrice = Infinity;
    for (const option of optionsOfJob[job]) {
      const { machine, size } = options[option];
      const price = prices[option] + toOpen[machine];
      if (price >= bestPrice || size > room[machine] + SIZE_TOLERANCE) continue;
      best = option;
      bestPrice = price;
    }
    if (best < 0) return undefined;
    book(best);
  }
  return booking;
}

function matchJobs(model: BookingModel, prices: Float64Array, openingCost?: number[]): Booking | undefined {
  const { options, optionsOfJob } = model;
  const machines = model.machineIds.length;
  const costs = new Float64Array(optionsOfJob.length * machines).fill(Infinity);
  options.forEach(({ job, machine }, option) => {
    costs[job * machines + machine] = prices[option] + (openingCost?.[machine] ?? 0);
  });
  const machineOf = solveAssignment(costs, optionsOfJob.length, machines)?.columnOfRow;
  return machineOf && optionsOfJob.map((own, job) => own.find((option) => options[option].machine === machineOf[job])!);
}

/** Takes jobs by price per unit, and tries to finish each such start with the one cheapest job that is large enough. */
function fillQuota({ options, quota = 0 }: BookingModel, prices: Float64Array): Booking | undefined {
  const all = [...options.keys()];
  const free = all.filter((option) => prices[option] < 0);
  const unitPrice = prices.map((price, option) => price / options[option].size);
  const ranked = all
    .filter((option) => prices[option] >= 0 && options[option].size > 0)
    .sort((one, other) => unitPrice[one] - unitPrice[other]);
  const largest = options.reduce((most, { size }) => Math.max(most, size), 0);
  const wanted = free.reduce((left, option) => left - options[option].size, quota - SIZE_TOLERANCE);
  if (wanted <= 0) return free;

  let best = { price: Infinity, taken: 0, last: -1 };
  for (let taken = 0, missing = wanted, paid = 0; taken < ranked.length && missing > 0; taken++) {
    for (let place = taken; missing <= largest && place < ranked.length; place++) {
      const last = ranked[place];
      if (options[last].size >= missing && paid + prices[last] < best.price)
        best = { price: paid + prices[last], taken, last };
    }
    missing -= options[ranked[taken]].size;
    paid += prices[ranked[taken]];
  }
  if (best.last < 0) return undefined;

  const dearestFirst = [...ranked.slice(0, best.taken), best.last].sort((one, other) => prices[other] - prices[one]);
  let surplus = dearestFirst.reduce((total, option) => total + options[option].size, -wanted);
  const needed = dearestFirst.filter((option) => {
    if (options[option].size > surplus) return true;
    surplus -= options[option].size;
    return false;
  });
  return [...free, ...needed];
}

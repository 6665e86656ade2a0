import { sumOf } from '../../algorithms/arrays.ts';
import { commonStep } from '../../algorithms/common-step.ts';
import { allowedDrops, type Booking, type BookingModel, SIZE_TOLERANCE } from './model.ts';

const MOST_CELLS = 40e6;

/** The cheapest revision of a quota, by dynamic programming over whole quantities. Prices may be negative. */
export interface QuotaTable {
  /** The work of one call. */
  cells: number;
  cheapest(prices: Float64Array): Booking;
}

/** Undefined where the quantities have no common step that keeps the table small. */
export function quotaTable(model: BookingModel, booking: Booking): QuotaTable | undefined {
  const step = commonStep(model.options.map(({ size }) => size));
  if (model.quota === undefined || step === 0) return undefined;
  const units = model.options.map(({ size }) => Math.round(size / step));
  const booked = new Set(booking);
  const others = [...units.keys()].filter((option) => !booked.has(option));
  const drops = allowedDrops(model, booking.length);
  const bookedUnits = booking.map((option) => units[option]).sort((one, other) => other - one);
  const surplus = sumOf(bookedUnits) - Math.ceil((model.quota - SIZE_TOLERANCE) / step);
  const width = sumOf(bookedUnits.slice(0, drops)) + 1;
  const cells = (booking.length * (drops + 1) + others.length) * width;
  if (cells > MOST_CELLS) return undefined;

  const saving = new Float64Array((drops + 1) * width);
  const replacing = new Float64Array(width);
  const isDropped = new Uint8Array(booking.length * saving.length);
  const isAdded = new Uint8Array(others.length * width);

  /** `saving[count × width + amount]`: the most saved by dropping exactly that count and amount. */
  function tabulateDrops(prices: Float64Array): void {
    saving.fill(-Infinity)[0] = 0;
    isDropped.fill(0);
    booking.forEach((option, place) => {
      const size = units[option];
      const price = prices[option];
      const marks = place * saving.length;
      for (let count = Math.min(drops, place + 1); count >= 1; count--) {
        const end = count * width + Math.min(width - 1, count * bookedUnits[0]);
        for (let cell = count * width + size; cell <= end; cell++) {
          const saved = saving[cell - width - size] + price;
          if (saved <= saving[cell]) continue;
          saving[cell] = saved;
          isDropped[marks + cell] = 1;
        }
      }
    });
  }

  /** `replacing[amount]`: the least paid for other jobs of at least that amount. */
  function tabulateAdditions(prices: Float64Array): void {
    replacing.fill(Infinity)[0] = 0;
    isAdded.fill(0);
    others.forEach((option, place) => {
      const size = units[option];
      const price = prices[option];
      for (let amount = width - 1; amount >= 0; amount--) {
        const paid = replacing[Math.max(0, amount - size)] + price;
        if (paid >= replacing[amount]) continue;
        replacing[amount] = paid;
        isAdded[place * width + amount] = 1;
      }
    });
  }

  function cheapest(prices: Float64Array): Booking {
    tabulateDrops(prices);
    tabulateAdditions(prices);
    const missingAt = (cell: number): number => Math.max(0, (cell % width) - surplus);
    let cell = 0;
    let least = Infinity;
    for (let candidate = 0; candidate < saving.length; candidate++) {
      const change = replacing[missingAt(candidate)] - saving[candidate];
      if (change >= least) continue;
      least = change;
      cell = candidate;
    }
    const revision: Booking = [];
    for (let place = others.length - 1, missing = missingAt(cell); place >= 0; place--) {
      if (!isAdded[place * width + missing]) continue;
      revision.push(others[place]);
      missing = Math.max(0, missing - units[others[place]]);
    }
    for (let place = booking.length - 1; place >= 0; place--) {
      if (isDropped[place * saving.length + cell]) cell -= width + units[booking[place]];
      else revision.push(booking[place]);
    }
    return revision;
  }

  return { cells, cheapest };
}

/** How a sampled figure is distributed. `p90` is the value that 90% of the outcomes do not exceed. */
export interface Spread {
  nominal: number;
  mean: number;
  least: number;
  p50: number;
  p90: number;
  p95: number;
  most: number;
}

/** The shares of the outcomes in bins of equal `width`, the first of which begins at `from`. */
export interface Histogram {
  from: number;
  width: number;
  shares: number[];
}

const MOST_BINS = 48;
const BIN_WIDTHS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 240, 360, 720, 1440];

function quantile(sorted: Float64Array, share: number): number {
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
}

export function spreadOf(sorted: Float64Array, nominal: number): Spread {
  return {
    nominal,
    mean: sorted.reduce((sum, value) => sum + value, 0) / sorted.length,
    least: sorted[0],
    p50: quantile(sorted, 0.5),
    p90: quantile(sorted, 0.9),
    p95: quantile(sorted, 0.95),
    most: quantile(sorted, 1),
  };
}

/** Leaves out the latest half per cent, lest one outcome after a weekend squeeze all others into one bin. */
export function histogramOf(sorted: Float64Array): Histogram {
  const finite = sorted.filter(Number.isFinite);
  if (finite.length === 0) return { from: 0, width: 1, shares: [] };
  const last = quantile(finite, 0.995);
  const wanted = (last - finite[0]) / MOST_BINS;
  const width = BIN_WIDTHS.find((minutes) => minutes >= wanted) ?? 1440 * Math.ceil(wanted / 1440);
  const from = Math.floor(finite[0] / width) * width;
  const binOf = (value: number): number => Math.max(0, Math.floor((value - from) / width));
  const counts = new Array<number>(binOf(last) + 1).fill(0);
  for (const value of finite) if (binOf(value) < counts.length) counts[binOf(value)]++;
  return { from, width, shares: counts.map((count) => count / sorted.length) };
}

import { expect, test } from 'vitest';
import { logChanceToFit, logNormalCdf, missChanceOf, normalQuantiles } from './normal.ts';

// The expected values are SciPy's log_ndtr.
test.each([
  [-40, -804.6084420137539],
  [-5, -15.064998393988727],
  [-3.01, -6.640603685337551],
  [-2.99, -6.574941701748697],
  [0, -0.6931471805599453],
  [1, -0.1727537790234499],
  [2.99, -0.0013958609963218213],
  [3.01, -0.001307092321867567],
  [9, -1.1285884059538324e-19],
  [30, -4.906713927147908e-198],
])('ln Φ(%f) keeps ten digits, even where Φ rounds to 0 or 1', (z, expected) => {
  expect(logNormalCdf(z) / expected).toBeCloseTo(1, 10);
});

test('certain work that just fits is on time, and any more is late', () => {
  expect(missChanceOf(logChanceToFit(0, 0))).toBe(0);
  expect(missChanceOf(logChanceToFit(-0.01, 0))).toBe(1);
});

test('twenty slices have their outer medians at the 2.5% and 97.5% marks', () => {
  const quantiles = normalQuantiles(20);
  expect([quantiles[0], quantiles[19]]).toEqual([expect.closeTo(-1.959964, 6), expect.closeTo(1.959964, 6)]);
});

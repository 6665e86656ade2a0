import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../search/random.ts';
import { type LinearModel, type Term, loadHighs } from './index.ts';

const withModel = await loadHighs();

const stopAfter = (calls: number) => ({ expired: () => calls-- <= 0, secondsLeft: () => Infinity });

function addCovering(model: LinearModel, size: number) {
  const random = new Random(1);
  const columns = Array.from({ length: size }, () => model.binary({ cost: random.integer(50, 99) }));
  for (let row = 0; row < size; row++) {
    model.atLeast(
      columns.map((column): Term => [column, random.integer(0, 40)]),
      size * 6,
    );
  }
}

describe('the linear model', () => {
  it('prices rows, and takes new columns, rows, costs and bounds between solves', () => {
    withModel((model) => {
      const dear = model.continuous({ cost: 3 });
      const demand = model.atLeast(
        [
          [dear, 1],
          [dear, 1],
        ],
        8,
      );
      expect(model.solveLp()).toMatchObject({ objective: 12, duals: Float64Array.of(1.5) });
      const cheap = model.integer({ cost: 1, rows: [[demand, 1]] });
      expect(model.solveLp()).toMatchObject({ objective: 8 });
      model.atMost([[cheap, 2]], 5);
      expect(model.solveMip()).toMatchObject({ status: 'optimal', objective: 11, bound: 11 });
      expect(model.solveLp()).toMatchObject({ objective: 10.75 });
      model.setCosts([1, 1]);
      model.setOffset(10);
      expect(model.solveMip().objective).toBeCloseTo(14);
      model.setBounds(dear, 0, 1);
      expect(model.solveLp().status).toBe('infeasible');
      expect(model.solveMip()).toMatchObject({ status: 'infeasible', bound: Infinity });
    });
  });

  it('solves knapsacks as enumeration does, and claims nothing beyond a cutoff', () => {
    const item = fc.record({ gain: fc.integer({ min: 1, max: 30 }), size: fc.integer({ min: 1, max: 20 }) });
    const knapsack = fc.tuple(
      fc.array(item, { minLength: 1, maxLength: 8 }),
      fc.nat(50),
      fc.integer({ min: -5, max: 5 }),
    );
    fc.assert(
      fc.property(knapsack, ([items, room, margin]) => {
        const packings = items.reduce(
          (all, { gain, size }) => all.flatMap((one) => [one, { cost: one.cost - gain, size: one.size + size }]),
          [{ cost: 0, size: 0 }],
        );
        const best = Math.min(...packings.filter(({ size }) => size <= room).map(({ cost }) => cost));
        const cutoff = best + margin + 0.5;
        withModel((model) => {
          model.atMost(
            items.map(({ gain, size }): Term => [model.binary({ cost: -gain }), size]),
            room,
          );
          const bounds: number[] = [];
          const result = model.solveMip(undefined, { cutoff, start: [[0, 0]], onBound: (bound) => bounds.push(bound) });
          expect(result.status).toBe(cutoff > best ? 'optimal' : 'infeasible');
          expect(result.bound).toBeCloseTo(Math.min(best, cutoff));
          expect(Math.max(...bounds)).toBe(result.bound);
          expect(model.solveMip().objective).toBeCloseTo(best);
        });
      }),
      { numRuns: 30 },
    );
  });

  it('stops with the budget, keeps its start, and solves again afterwards', () => {
    withModel((model) => {
      addCovering(model, 60);
      expect(model.solveLp(stopAfter(1)).status).toBe('stopped');
      const relaxed = model.solveLp(stopAfter(1e6));
      expect(relaxed.status).toBe('optimal');
      for (const calls of [1, 3]) {
        const found: number[] = [];
        const start = new Float64Array(60).fill(1);
        const result = model.solveMip(stopAfter(calls), { start, onSolution: (_, value) => found.push(value) });
        expect(result.status).toBe('stopped');
        expect(result.objective).toBe(found.at(-1));
        expect(result.bound).toBeLessThan(result.objective);
      }
      expect(model.solveLp(stopAfter(1e6)).status).toBe('optimal');
    });
  });

  it('judges a model without columns by its rows', () => {
    withModel((model) => {
      expect(model.solveMip()).toMatchObject({ status: 'optimal', objective: 0 });
      model.equal([], 1);
      expect(model.solveMip().status).toBe('infeasible');
    });
  });
});

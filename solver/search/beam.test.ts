import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { beamSearch, widenBeam } from './beam.ts';
import { Shortlist } from './shortlist.ts';

function countedBudget(calls) {
  return { expired: () => --calls < 0, progress: () => 0, secondsLeft: () => calls, share: () => countedBudget(calls) };
}

/** Row `step` picks an unused column. The state is the used columns and the cost so far. */
function assignmentModel(costs) {
  return {
    stateSize: 2,
    depth: costs.length,
    start() {},
    expand(states, at, step, candidates) {
      costs[step].forEach((cost, column) => {
        if (!(states[at] & (1 << column))) candidates.add(states[at + 1] + cost, column);
      });
    },
    apply(states, at, step, column) {
      states[at] |= 1 << column;
      states[at + 1] += costs[step][column];
    },
    key: (states, at) => states[at],
    value: (states, at) => states[at + 1],
  };
}

function cheapest(costs, used = []) {
  const row = costs[used.length];
  if (!row) return 0;
  return Math.min(
    ...row.map((cost, column) => (used.includes(column) ? Infinity : cost + cheapest(costs, [...used, column]))),
  );
}

const squares = fc.integer({ min: 1, max: 6 }).chain((size) => {
  const sized = { minLength: size, maxLength: size };
  return fc.array(fc.array(fc.nat(9), sized), sized);
});

describe('beam search', () => {
  it('widens until nothing is dropped, and then holds the optimum', () => {
    fc.assert(
      fc.property(squares, (costs) => {
        const passes = [];
        widenBeam(assignmentModel(costs), countedBudget(1e6), { onPass: (pass) => void passes.push(pass) });
        for (const { best } of passes) {
          expect(best.moves.reduce((sum, column, row) => sum + costs[row][column], 0)).toBe(best.value);
        }
        expect(passes.at(-1)).toMatchObject({ truncated: false, best: { value: cheapest(costs) } });
      }),
    );
  });

  it('still finishes a pass whose budget runs out, and says that it dropped states', () => {
    const costs = Array.from({ length: 14 }, (_, row) => Array.from({ length: 14 }, (_, column) => (row * column) % 7));
    const pass = beamSearch(assignmentModel(costs), 50_000, countedBudget(0));
    expect(new Set(pass.best.moves).size).toBe(14);
    expect(pass.truncated).toBe(true);
  });

  it('returns no answer when every state is discarded', () => {
    const model = { ...assignmentModel([[1]]), apply: () => false };
    expect(beamSearch(model, 4, countedBudget(9)).best).toBeUndefined();
  });
});

it('shortlists exactly the lowest ranks', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { maxLength: 80, size: 'max' }), fc.integer({ min: 1, max: 9 }), (ranks, keep) => {
      const shortlist = new Shortlist(keep);
      ranks.forEach((rank, move) => shortlist.add(rank, move));
      const kept = shortlist.bestFirst().map((place) => ranks[shortlist.moves[place]]);
      expect(kept).toEqual(ranks.toSorted((first, second) => first - second).slice(0, keep));
    }),
  );
});

import { expect, it } from 'vitest';
import { Random } from '../../solver/search/random.ts';
import { singleServerPlan } from '../generators/crews.ts';
import { shopOf } from './crew-constructions.ts';
import { decoderFor, iteratedLocalSearch } from './iterated-local-search.ts';

it('decodes each job to the machine where it ends first, after the server is free', () => {
  const plan = singleServerPlan(4, 2, 1);
  [3, 6, 8, 7].forEach((duration, job) => (plan.jobs[job].duration = duration));
  plan.changeovers[0].times = [
    [0, 7, 7, 8],
    [6, 0, 7, 6],
    [1, 5, 0, 3],
    [9, 9, 8, 0],
  ];
  // J3 follows J1, set up from 3 to 10. J4 then waits for the server, follows J2 from 10 to 16, and ends at 23.
  expect(decoderFor(shopOf(plan))(Int32Array.of(0, 1, 2, 3))).toBe(23);
});

it('returns the makespan of a whole order even when it has no time', () => {
  const shop = shopOf(singleServerPlan(12, 3, 1));
  const firstOrder = new Random(1).shuffle(Int32Array.from(shop.duration.keys()));
  expect(iteratedLocalSearch(shop, 0, new Random(1))).toBe(decoderFor(shop)(firstOrder));
});

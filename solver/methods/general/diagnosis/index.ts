import type { Method } from '../../method.ts';
import { LeastSetups } from '../bounds/least-setups.ts';
import { ANY_VALUED_PLAN } from '../shape.ts';
import { brokenHistory, crowdedPins, overworkedServers, tooManyOpeners } from './joint-causes.ts';
import { LoneCauses } from './lone-causes.ts';

const REASONS_SHOWN = 25;

/** Quick tests, at any size, for the plain causes that leave a plan without a schedule. Each is a proof. */
export const diagnosis: Method = {
  ...ANY_VALUED_PLAN,
  name: 'diagnosis',
  stage: 'construct',
  fits: () => true,
  run(problem, context) {
    const setups = new LeastSetups(problem);
    const tests = [
      () => brokenHistory(problem),
      () => new LoneCauses(problem, setups).find(),
      () => [
        ...crowdedPins(problem, setups),
        ...overworkedServers(problem, setups),
        ...tooManyOpeners(problem, setups),
      ],
    ];
    for (const test of tests) {
      const reasons = test();
      if (reasons.length === 0) continue;
      const more = reasons.length - REASONS_SHOWN;
      return context.proveInfeasible([
        ...reasons.slice(0, REASONS_SHOWN),
        ...(more > 0 ? [`There are ${more} more.`] : []),
      ]);
    }
  },
};

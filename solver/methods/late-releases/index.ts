import { orderBy } from '../../algorithms/arrays.ts';
import { lateReleaseShape } from '../../risk/late-releases.ts';
import { regretKeys, worstOfKeys } from '../../risk/release-windows.ts';
import { sequenceOfOperations } from '../../schedule/sequence.ts';
import type { Method } from '../method.ts';

/** One sort is optimal: by latest release for the worst makespan, and by that less its hindsight makespan for regret. */
export const lateReleases: Method = {
  name: 'late-releases',
  stage: 'construct',
  goals: ['worst', 'regret'],
  fits: (problem) => lateReleaseShape(problem) !== undefined,
  run(problem, context) {
    const shape = lateReleaseShape(problem)!;
    const keys = problem.goal.kind === 'regret' ? regretKeys(shape) : shape.latest;
    const order = [...orderBy(keys.length, (job) => keys[job])];
    const value = Math.max(
      problem.goal.kind === 'regret' ? 0 : -Infinity,
      worstOfKeys(shape.length, keys, order).value,
    );
    context.offer({ sequence: sequenceOfOperations(problem, order, new Int32Array(order.length)), value });
    context.raiseBound(value);
  },
};

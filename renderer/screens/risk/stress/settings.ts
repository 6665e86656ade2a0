import type { WritableComputedRef } from 'vue';
import type { Plan } from '../../../../solver/plan/schema.ts';
import { defaultDistribution, type Distribution } from '../../../../solver/risk/distributions.ts';
import { useSetting } from '../../../stores/settings.ts';

export const DISTRIBUTION_NAMES: Record<Distribution, string> = {
  triangular: 'Triangular: mostly a little',
  uniform: 'Uniform: any amount alike',
  normal: 'Normal: a bell curve',
  lognormal: 'Lognormal: now and then far more',
};

interface Draws {
  /** Until one is chosen, the plan's own default. */
  distribution?: Distribution;
  seed: number;
}

/** The draws of the stress test, which Compare shares. */
export function useDraws(): WritableComputedRef<Draws> {
  return useSetting<Draws>('stress.draws', { seed: 1 });
}

export function drawsFor(plan: Plan, { distribution = defaultDistribution(plan), seed }: Draws): Required<Draws> {
  return { distribution, seed };
}

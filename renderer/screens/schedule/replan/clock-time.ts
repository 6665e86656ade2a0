import type { Placements } from '../../../../solver/schedule/reports/placements.ts';

const EARLY_MINUTES = 12 * 60;
const LATE_MINUTES = 7 * 24 * 60;

/** This PC's time, to the second, in the plan's minutes. Undefined if the plan is not about these days. */
export function clockTime({ problem, extent }: Placements, epochMs = Date.now()): number | undefined {
  const minutes = problem.clock.fromEpoch(Math.floor(epochMs / 1000) * 1000);
  return problem.clock.hasStart && minutes >= extent.from - EARLY_MINUTES && minutes <= extent.to + LATE_MINUTES
    ? minutes
    : undefined;
}

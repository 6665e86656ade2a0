import { check } from '../../solver/goals/check.ts';
import type { ScenarioContent } from '../model/content.ts';

/** Whether the content's result may be shown as current: it has no answer to break a rule, or passes the checker. */
export function resultHolds({ plan, result, outOfDate }: ScenarioContent): boolean {
  if (!result || outOfDate) return false;
  try {
    return result.status === 'infeasible' || result.status === 'unknown' || check(plan, result).valid;
  } catch {
    return false;
  }
}

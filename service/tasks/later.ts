import { z } from 'zod';
import { check } from '../../solver/goals/check.ts';
import type { Budget } from '../../solver/methods/method.ts';
import { adviseWorstCase } from '../../solver/methods/swaps/worst-advice.ts';
import { loadHighs } from '../../solver/milp/index.ts';
import { compile } from '../../solver/plan/compile.ts';
import { InputError } from '../../solver/plan/issue.ts';
import type { Decision } from '../../solver/plan/result.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import { parsePlan } from '../../solver/plan/validation/validate.ts';
import { adviseBooking } from '../../solver/recourse/booking/advice.ts';
import { worstChangeovers } from '../../solver/recourse/wheel/advice.ts';
import { budgetUntil, WALL_METER, wallTime } from '../../solver/run/budget.ts';
import { isRecord } from '../model/patch.ts';
import { draftPlan } from '../model/schemas.ts';
import { task } from './task.ts';

/** A planner waits for these, so they give the best found after this long. */
const PATIENCE_MS = 5000;

const ids = z.array(z.string());
const rise = z.object({ job: z.string(), machine: z.string().optional(), rise: z.number() });

const patience = (): Budget => budgetUntil(WALL_METER, wallTime() + PATIENCE_MS);

function requireValid(plan: Plan, decision: Decision): void {
  const [violation] = check(plan, decision).violations;
  if (violation) throw new InputError(`${violation.message} Optimize again.`);
}

export const changeBooking = task(
  z.object({ plan: draftPlan, booking: z.custom<Decision>(isRecord), rises: z.array(rise) }),
  async ({ plan, booking, rises }) => {
    requireValid(plan, booking);
    return adviseBooking(plan, booking, rises, await loadHighs(), patience());
  },
);

export const worstWheelCycle = task(z.object({ plan: draftPlan, wheel: ids }), async ({ plan, wheel }) => {
  requireValid(plan, { wheel });
  return worstChangeovers(plan, wheel, await loadHighs(), patience());
});

export const worstSwapDay = task(z.object({ plan: draftPlan, order: ids }), ({ plan, order }) =>
  adviseWorstCase(compile(parsePlan(plan)), order),
);

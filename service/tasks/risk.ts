import { z } from 'zod';
import type { PlanBudget } from '../../solver/plan/schema.ts';
import { NOMINAL_MEASURES } from '../../solver/plan/terms.ts';
import { DISTRIBUTIONS } from '../../solver/risk/distributions.ts';
import { stress as stressSchedule } from '../../solver/risk/stress.ts';
import { worstCase as worstCaseOf } from '../../solver/risk/worst-case.ts';
import { isRecord } from '../model/patch.ts';
import { draftPlan, solveRequest } from '../model/schemas.ts';
import { task } from './task.ts';

const scheduled = z.object({ plan: draftPlan, schedule: solveRequest.shape.from.unwrap() });

export const stress = task(
  scheduled.extend({
    samples: z.int().optional(),
    seed: z.int().min(0).optional(),
    distribution: z.enum(DISTRIBUTIONS).optional(),
  }),
  ({ plan, schedule, ...options }) => stressSchedule(plan, schedule, options),
);

export const worstCase = task(
  scheduled.extend({ measure: z.enum(NOMINAL_MEASURES).optional(), budget: z.custom<PlanBudget>(isRecord).optional() }),
  ({ plan, schedule, ...options }) => worstCaseOf(plan, schedule, options),
);

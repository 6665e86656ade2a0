import { z } from 'zod';
import { solve as solvePlan } from '../../solver/index.ts';
import type { Result } from '../../solver/plan/result.ts';
import { draftPlan, solveRequest } from '../model/schemas.ts';
import { task, type TaskContext } from './task.ts';

export const solve = task(
  z.object({ plan: draftPlan, options: solveRequest.optional() }),
  ({ plan, options }, { signal, report }: TaskContext<Result>) =>
    solvePlan(plan, { ...options, signal, onProgress: report }),
);

import { z } from 'zod';
import type { Product } from '../../solver/plan/catalog.ts';
import type { Result } from '../../solver/plan/result.ts';
import { type Plan, PLAN_FORMAT } from '../../solver/plan/schema.ts';
import { isRecord } from './patch.ts';

// These schemas check an outline and pass the value on untouched. Whatever a planner has typed must be storable;
// the solver's own validation judges it before it is solved.

const PLAN_LISTS = ['calendars', 'changeovers', 'machines', 'servers', 'jobs'];

const isListOfRecords = (value: unknown): boolean => Array.isArray(value) && value.every(isRecord);

export const draftPlan = z.custom<Plan>(
  (plan) =>
    isRecord(plan) && plan.format === PLAN_FORMAT && PLAN_LISTS.every((list) => isListOfRecords(plan[list] ?? [])),
  'Expected a plan',
);

export const draftCatalog = z.custom<Product[]>(isListOfRecords, 'Expected a list of products');

export const storedResult = z.custom<Result>(
  (result) => isRecord(result) && typeof result.status === 'string' && isListOfRecords(result.schedule ?? []),
  'Expected a result',
);

export const scenarioContent = z.object({
  plan: draftPlan,
  catalog: draftCatalog,
  result: storedResult.optional(),
  outOfDate: z.boolean().optional(),
});

export const displayName = z.string().trim().min(1);

export const solveRequest = z.object({
  seconds: z.number().positive().optional(),
  seed: z.int().min(0).optional(),
  threads: z.int().min(1).optional(),
  iterations: z.int().min(1).optional(),
  method: z.string().optional(),
  from: z.custom<NonNullable<Result['schedule']>>(isListOfRecords, 'Expected a schedule').optional(),
  stability: z.number().min(0).optional(),
});

export type SolveRequest = z.infer<typeof solveRequest>;

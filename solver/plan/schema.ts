import { z } from 'zod';
import { NOMINAL_MEASURES, PLAN_FORMAT, WEEKDAYS } from './terms.ts';

// The schema has no defaults and no transforms: a plan stays exactly as its author wrote it.

export { NOMINAL_MEASURES, PLAN_FORMAT, WEEKDAYS };

const id = z.string().min(1);
const amount = z.number().min(0);
const count = z.int().min(0);
const minutes = amount.describe('Minutes');
const minutesByMachine = z.union([minutes, z.record(z.string(), minutes)]);
const instant = z.union([z.number(), z.string()]).describe('Minutes since the start, or a local date-time');
const timeOfDay = z.string().regex(/^(([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?|24:00(:00)?)$/);
const matrix = z.array(z.array(minutes.nullable()));

const period = z.strictObject({ from: instant, to: instant, name: z.string().optional() });

const weeklyPeriod = z.strictObject({
  name: z.string().optional(),
  days: z.array(z.enum(WEEKDAYS)).optional(),
  from: timeOfDay,
  to: timeOfDay,
});

const calendar = z.strictObject({
  id,
  shifts: z.array(weeklyPeriod).optional(),
  breaks: z.array(weeklyPeriod).optional(),
  extra: z.array(period).optional(),
  closed: z.array(period).optional(),
});

const changeoverTable = z.strictObject({
  id,
  families: z.array(id),
  times: matrix.describe('Row: the family before. Column: the family after. null forbids.'),
  first: z.array(minutes.nullable()).optional(),
  overruns: matrix.optional(),
});

const machine = z.strictObject({
  id,
  calendar: id.optional(),
  closed: z.array(period).optional(),
  changeovers: id.optional(),
  family: id.optional(),
  speed: z.number().positive().optional(),
  needsServer: z.boolean().optional(),
  capacity: amount.optional(),
  openingCost: amount.optional(),
  hourlyRate: amount.optional().describe('Money per hour, from which the application suggests costs'),
});

const server = z.strictObject({
  id,
  calendar: id.optional(),
  closed: z.array(period).optional(),
  machines: z.array(id).optional(),
  changeovers: id.optional(),
});

const operationFields = {
  duration: minutesByMachine.optional(),
  machines: z.array(id).optional(),
  family: id.optional(),
  setup: minutes.optional(),
  setupOverrun: minutes.optional(),
  loads: z.array(z.strictObject({ item: id.optional(), duration: minutes })).optional(),
  pausable: z.boolean().optional(),
  overrun: minutesByMachine.optional(),
  variance: amount.optional(),
  durationByWorkers: z.array(minutes).min(1).optional(),
  durationByLevel: z.array(minutes).min(1).optional(),
  pin: z.strictObject({ machine: id.optional(), start: instant.optional() }).optional(),
  actual: z
    .strictObject({
      machine: id,
      start: instant,
      end: instant.optional(),
      remaining: minutes.optional(),
      workers: z.int().min(1).optional(),
    })
    .optional(),
};

/** The fields that a job of one operation may give directly. */
export const OPERATION_FIELDS = Object.keys(operationFields) as (keyof typeof operationFields)[];

const operation = z.strictObject({ id: id.optional(), ...operationFields });

const cost = z.strictObject({ commit: amount.optional(), run: amount.optional(), rise: amount.optional() });

const job = z.strictObject({
  id,
  name: z.string().optional(),
  product: z.string().optional(),
  quantity: amount.optional(),
  release: instant.optional(),
  releaseDelay: minutes.optional(),
  due: instant.optional(),
  weight: amount.optional(),
  after: z.array(id).optional(),
  sameMachine: z.boolean().optional(),
  operations: z.array(operation).min(1).optional(),
  ...operationFields,
  cost: z.union([cost, z.record(z.string(), cost)]).optional(),
  load: amount.optional(),
});

const budget = z.strictObject({
  overruns: amount.optional(),
  perMachine: z.record(z.string(), amount).optional(),
  partial: z.boolean().optional(),
  lateReleases: count.optional(),
  totalDelay: minutes.optional(),
  totalRise: amount.optional(),
  limits: z
    .array(
      z.strictObject({
        terms: z.array(z.strictObject({ job: id, machine: id.optional(), factor: z.number().optional() })),
        atMost: z.number(),
      }),
    )
    .optional(),
});

const recourse = z.strictObject({
  swaps: count.optional(),
  dispatch: z.enum(['list', 'two-stage', 'adaptive']).optional(),
  pull: count.optional(),
  revise: z.number().min(0).max(1).optional(),
  replace: count.optional(),
  skip: count.optional(),
});

const goal = z.strictObject({
  decide: z.enum(['schedule', 'loading', 'quota', 'wheel']).optional(),
  minimize: z.enum([...NOMINAL_MEASURES, 'missChance']).optional(),
  then: z.array(z.enum(NOMINAL_MEASURES)).optional(),
  deadline: instant.optional(),
  risk: z.enum(['worst', 'regret', 'criticality']).optional(),
  budget: budget.optional(),
  outcomes: z.array(z.union([z.record(z.string(), minutes), matrix])).optional(),
  recourse: recourse.optional(),
  quota: amount.optional(),
  table: id.optional(),
  anchor: id.optional(),
});

export const planSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(PLAN_FORMAT),
  name: z.string().optional(),
  start: z.string().optional().describe('The local date-time from which minutes count'),
  timeZone: z.string().optional(),
  now: instant.optional(),
  calendars: z.array(calendar).optional(),
  changeovers: z.array(changeoverTable).optional(),
  machines: z.array(machine).optional(),
  servers: z.array(server).optional(),
  workers: z.strictObject({ count: z.int().min(1), fixed: z.boolean().optional() }).optional(),
  sameOrder: z.boolean().optional(),
  jobs: z.array(job).optional(),
  goal: goal.optional(),
});

export type Plan = z.infer<typeof planSchema>;
export type Instant = z.infer<typeof instant>;
export type Weekday = (typeof WEEKDAYS)[number];
export type NominalMeasure = (typeof NOMINAL_MEASURES)[number];
export type Measure = NominalMeasure | 'missChance';
export type PlanPeriod = z.infer<typeof period>;
export type PlanWeeklyPeriod = z.infer<typeof weeklyPeriod>;
export type PlanCalendar = z.infer<typeof calendar>;
export type PlanTable = z.infer<typeof changeoverTable>;
export type PlanMachine = z.infer<typeof machine>;
export type PlanServer = z.infer<typeof server>;
export type PlanOperation = z.infer<typeof operation>;
export type PlanCost = z.infer<typeof cost>;
export type PlanJob = z.infer<typeof job>;
export type PlanBudget = z.infer<typeof budget>;
export type PlanRecourse = z.infer<typeof recourse>;
export type PlanGoal = z.infer<typeof goal>;

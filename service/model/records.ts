import type { Product } from '../../solver/plan/catalog.ts';
import type { Result } from '../../solver/plan/result.ts';
import type { Plan, PlanGoal } from '../../solver/plan/schema.ts';

// Moments in these records are milliseconds since 1970.

export interface Plant {
  id: string;
  name: string;
  /** The scenario that the floor works to. */
  releasedId: string | null;
  deleted: boolean;
}

export const SCENARIO_STATES = ['active', 'archived', 'deleted'] as const;
export type ScenarioState = (typeof SCENARIO_STATES)[number];

export type ResultSummary = Pick<Result, 'status' | 'objective' | 'certainty' | 'bound' | 'method' | 'measures'>;

/** What a list shows of a scenario without loading it. */
export interface ScenarioSummary {
  jobs: number;
  goal: Pick<PlanGoal, 'decide' | 'minimize' | 'risk'>;
  result?: ResultSummary;
  outOfDate: boolean;
}

export interface Scenario {
  id: string;
  plantId: string;
  /** The scenario that this one was branched from. */
  parentId: string | null;
  name: string;
  note: string;
  state: ScenarioState;
  createdAt: number;
  updatedAt: number;
  summary: ScenarioSummary;
}

/** A finished optimisation, as a scenario's history lists it. */
export interface Run extends ResultSummary {
  id: string;
  finishedAt: number;
  seconds: number;
  seed?: number;
  goal: ScenarioSummary['goal'];
}

/** An optimisation that is running or waiting its turn. */
export interface ActiveRun {
  scenarioId: string;
  /** The time limit. */
  seconds: number;
  /** Absent while it waits. */
  startedAt?: number;
}

export const SCREENS = ['plant', 'jobs', 'schedule', 'risk', 'compare', 'floor'] as const;
export type ScreenName = (typeof SCREENS)[number];

/** How the first-run screen presents a sample: the content of `resources/samples/NAME.about.json`. */
export interface SampleAbout {
  title: string;
  description: string;
  /** Samples are listed in this order; the first three are featured. */
  order?: number;
  /** The screen that it opens on; the schedule by default. */
  screen?: ScreenName;
  catalog?: Product[];
}

export interface Sample extends SampleAbout {
  id: string;
  plan: Plan;
}

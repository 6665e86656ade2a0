import type { Product } from '../../solver/plan/catalog.ts';
import type { Plan } from '../../solver/plan/schema.ts';

export type { Plant, ResultSummary, Run, Scenario, ScenarioState, ScenarioSummary } from '../../db/records.ts';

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

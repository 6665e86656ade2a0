import type { Result } from '../solver/plan/result.ts';
import type { PlanGoal } from '../solver/plan/schema.ts';

// Moments in these records are milliseconds since 1970.

export interface Plant {
  id: string;
  name: string;
  /** The scenario that the floor works to. */
  releasedId: string | null;
  deleted: boolean;
}

export type ScenarioState = 'active' | 'archived' | 'deleted';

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

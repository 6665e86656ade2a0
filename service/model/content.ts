import type { Product } from '../../solver/plan/catalog.ts';
import type { Result } from '../../solver/plan/result.ts';
import type { Plan } from '../../solver/plan/schema.ts';

/** What a planner edits. The plan is a draft: it may have problems, and is stored all the same. */
export interface PlantContent {
  /** A plant's plan has no jobs and no goal. */
  plan: Plan;
  catalog: Product[];
}

/** A scenario has its own copy of the plant's data, so that editing the plant never rewrites history. */
export interface ScenarioContent extends PlantContent {
  result?: Result;
  /** The plan has changed since the result was made. */
  outOfDate?: boolean;
}

/** Every saved change raises the revision by one, and names the revision that it was made on. */
export interface Revised<Content> {
  revision: number;
  content: Content;
}

/** The fields of a plan that describe the plant, as opposed to one period's work. */
export const PLANT_FIELDS = ['calendars', 'changeovers', 'machines', 'servers', 'workers', 'sameOrder'] as const;

/** The plant's part of a scenario. The start and zone come along, since closures are dated by them. */
export function plantPart({ plan, catalog }: PlantContent): PlantContent {
  const { jobs, goal, now, name, ...plant } = plan;
  return { plan: plant, catalog };
}

import { randomUUID } from 'node:crypto';
import type { ActionContext } from '../action.ts';
import { type PlantContent, plantPart, type ScenarioContent } from '../model/content.ts';
import type { Plant, Scenario } from '../model/records.ts';
import { summarize } from './summary.ts';

// Call these inside a transaction.

export type Stores = Pick<ActionContext, 'store' | 'contents'>;
type NewScenario = Pick<Scenario, 'plantId' | 'name'> & Partial<Omit<Scenario, 'summary'>>;

/** The name itself if it is free, or else the name with the first free number. */
export function freeName(name: string, taken: { name: string }[]): string {
  const names = new Set(taken.map((item) => item.name));
  let candidate = name;
  for (let number = 2; names.has(candidate); number++) candidate = `${name} (${number})`;
  return candidate;
}

export function addPlant(
  { store, contents }: Stores,
  name: string,
  content: PlantContent,
  id: string = randomUUID(),
): Plant {
  const others = store.plants.list().filter((plant) => !plant.deleted);
  const plant = { id, name: freeName(name, others), releasedId: null, deleted: false };
  store.plants.put(plant);
  contents.create(plant.id, plantPart(content));
  return plant;
}

export function addScenario({ store, contents }: Stores, fields: NewScenario, content: ScenarioContent): Scenario {
  const now = Date.now();
  const scenario: Scenario = {
    id: randomUUID(),
    parentId: null,
    note: '',
    state: 'active',
    createdAt: now,
    updatedAt: now,
    ...fields,
    summary: summarize(content),
  };
  store.scenarios.put(scenario);
  contents.create(scenario.id, content);
  return scenario;
}

import { randomUUID } from 'node:crypto';
import { InputError } from '../../solver/plan/issue.ts';
import type { PlantContent, ScenarioContent } from '../model/content.ts';
import { isEqual } from '../model/patch.ts';
import { addPlant, addScenario, freeName, type Stores } from '../storage/create.ts';
import type { WorkFile } from './work-file.ts';

export interface Arrival {
  plantId: string;
  isNewPlant: boolean;
  /** The scenario to show. */
  scenarioId: string;
  addedIds: string[];
  /** Scenarios that are here already with other content. They are left as they are, for the planner to settle. */
  differing: { id: string; name: string; content: ScenarioContent }[];
  /** The file's plant data, if the plant is here already with other data. */
  plantContent?: PlantContent;
}

/** Adds what is new here and overwrites nothing. Call it inside a transaction. */
export function importWork(stores: Stores, file: WorkFile): Arrival {
  const { store, contents } = stores;
  const known = store.plants.find(file.plant.id);
  const plant = known ?? addPlant(stores, file.plant.name, file.plant.content, file.plant.id);
  const addedIds: string[] = [];
  const differing: Arrival['differing'] = [];

  for (const { content, runs, ...fields } of file.scenarios) {
    const { id, parentId } = fields;
    const present = store.scenarios.find(id);
    if (present && present.plantId !== plant.id)
      throw new InputError(`“${fields.name}” belongs to another plant here.`);
    if (present) {
      if (present.state === 'deleted') store.scenarios.put({ ...present, state: fields.state });
      if (!isEqual(contents.read(id).content, content)) differing.push({ id, name: present.name, content });
    } else {
      const name = freeName(
        fields.name,
        store.scenarios.list(plant.id).filter(({ state }) => state !== 'deleted'),
      );
      const parent = parentId === null ? undefined : store.scenarios.find(parentId);
      addScenario(stores, { ...fields, name, plantId: plant.id, parentId: parent?.id ?? null }, content);
      addedIds.push(id);
    }
    for (const { run, plan, result } of runs) store.runs.add(id, { run, plan: file.plans[plan], result });
  }

  // A new release reaches the floor this way; an old one that comes back with its actuals displaces nothing.
  const released = file.scenarios.find(({ id }) => id === file.plant.releasedId)?.id;
  const isReleasable = released !== undefined && store.scenarios.find(released)?.state === 'active';
  const releasedId =
    isReleasable && (plant.releasedId === null || addedIds.includes(released)) ? released : plant.releasedId;
  store.plants.put({ ...plant, releasedId, deleted: false });

  return {
    plantId: plant.id,
    isNewPlant: !known,
    scenarioId: released ?? (file.scenarios.find(({ state }) => state === 'active') ?? file.scenarios[0]).id,
    addedIds,
    differing,
    plantContent:
      known && !isEqual(contents.read(plant.id).content, file.plant.content) ? file.plant.content : undefined,
  };
}

/** The same work under new ids, so that it imports as a plant of its own. */
export function withNewIds(file: WorkFile): WorkFile {
  const ids = new Map(file.scenarios.map(({ id }) => [id, randomUUID()]));
  const renamed = (id: string | null): string | null => ids.get(id ?? '') ?? null;
  return {
    ...file,
    plant: { ...file.plant, id: randomUUID(), releasedId: renamed(file.plant.releasedId) },
    scenarios: file.scenarios.map((scenario) => ({
      ...scenario,
      id: renamed(scenario.id)!,
      parentId: renamed(scenario.parentId),
      runs: scenario.runs.map((whole) => ({ ...whole, run: { ...whole.run, id: randomUUID() } })),
    })),
  };
}

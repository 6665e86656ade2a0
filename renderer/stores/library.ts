import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Plant, Scenario } from '../../service/model/records.ts';
import { api } from '../host/api.ts';
import { useHistory } from './history.ts';

type PlantChanges = Partial<Omit<Plant, 'id'>>;
type ScenarioChanges = Partial<Pick<Scenario, 'name' | 'note' | 'state'>>;

function formerValues<Changes extends object>(record: Changes, changes: Changes): Changes {
  return Object.fromEntries(Object.entries(record).filter(([key]) => Object.hasOwn(changes, key))) as Changes;
}

/** The lists of all plants and of one plant's scenarios, archived and deleted ones included. */
export const useLibrary = defineStore('library', () => {
  const history = useHistory();
  const plants = shallowRef<Plant[]>([]);
  const scenarios = shallowRef<Scenario[]>([]);

  function updatePlant(label: string, plant: Plant, changes: PlantChanges): Promise<void> {
    const set = (values: PlantChanges): Promise<void> => api.plants.update({ id: plant.id, ...values });
    return history.perform({ label, redo: () => set(changes), undo: () => set(formerValues(plant, changes)) });
  }

  function updateScenario(label: string, scenario: Scenario, changes: ScenarioChanges): Promise<void> {
    const set = (values: ScenarioChanges): Promise<void> => api.scenarios.update({ id: scenario.id, ...values });
    return history.perform({ label, redo: () => set(changes), undo: () => set(formerValues(scenario, changes)) });
  }

  return { plants, scenarios, updatePlant, updateScenario };
});

import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Scenario } from '../../service/model/records.ts';
import { api, onEvent } from '../host/api.ts';
import { useDocuments } from './documents.ts';
import { useLibrary } from './library.ts';
import { useSetting } from './settings.ts';
import type { SyncedDocument } from './synced-document.ts';

/** Which scenario is open. When it is deleted, here or in another window, the nearest one takes its place. */
export const useSelection = defineStore('selection', () => {
  const library = useLibrary();
  const documents = useDocuments();
  const lastOpened = useSetting<string | null>('scenario', null);
  const opened = shallowRef<{ scenario: SyncedDocument; plant: SyncedDocument }>();
  const scenario = computed(() => library.scenarios.find(({ id }) => id === opened.value?.scenario.id));
  const plant = computed(() => library.plants.find(({ id }) => id === opened.value?.plant.id));

  // Opening and refreshing take turns, so the lists always belong to what is open.
  let turn: Promise<unknown> = Promise.resolve();
  function inTurn(work: () => Promise<void>): Promise<void> {
    const done = turn.then(work);
    turn = done.catch(() => {});
    return done;
  }

  /** `id` names a scenario, or a plant for the scenario last worked on. */
  async function select(id: string | null): Promise<void> {
    const [plants, wanted] = await Promise.all([api.plants.list(), id ? api.scenarios.find({ id }) : undefined]);
    const living = plants.filter(({ deleted }) => !deleted);
    const owner = living.find((candidate) => candidate.id === (wanted?.plantId ?? id)) ?? living.at(-1);
    const scenarios = owner ? await api.scenarios.list({ plantId: owner.id }) : [];
    const chosen = nearest(scenarios, wanted);
    const loaded = chosen && (await Promise.all([documents.load(chosen.id), documents.load(chosen.plantId)]));

    library.plants = plants;
    library.scenarios = scenarios;
    if (loaded?.[0] === opened.value?.scenario) return;
    opened.value = loaded && { scenario: loaded[0], plant: loaded[1] };
    documents.show(chosen ? [chosen.id, chosen.plantId] : [], open);
    if (chosen && lastOpened.value !== chosen.id) lastOpened.value = chosen.id;
  }

  const open = (id: string): Promise<void> => inTurn(() => select(id));
  const refresh = (): Promise<void> => inTurn(() => select(opened.value?.scenario.id ?? lastOpened.value));

  onEvent('listsChanged', refresh);
  onEvent('changedElsewhere', refresh);
  onEvent('saved', ({ id }) => {
    if (!library.scenarios.some((listed) => listed.id === id)) return;
    void inTurn(async () => {
      const saved = await api.scenarios.find({ id });
      library.scenarios = library.scenarios.map((listed) => (listed.id === saved?.id ? saved : listed));
    });
  });

  return { opened, scenario, plant, open, refresh };
});

function nearest(scenarios: Scenario[], wanted: Scenario | undefined): Scenario | undefined {
  const active = scenarios.filter(({ state }) => state === 'active');
  return (
    scenarios.find(({ id, state }) => id === wanted?.id && state !== 'deleted') ??
    active.find(({ id }) => id === wanted?.parentId) ??
    active.toSorted((first, second) => second.updatedAt - first.updatedAt)[0]
  );
}

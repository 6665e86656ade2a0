import { defineStore } from 'pinia';
import { computed } from 'vue';
import { useLibrary } from '../../stores/library.ts';
import { useSetting } from '../../stores/settings.ts';
import { useWorkspace } from '../../stores/workspace.ts';

export const MOST_COMPARED = 6;

/** The scenarios side by side, remembered for each plant. The first is the baseline. */
export const useCompared = defineStore('compared', () => {
  const workspace = useWorkspace();
  const library = useLibrary();
  const remembered = computed(() => useSetting<string[]>(`compared.${workspace.plant?.id}`, []));

  /** Until the planner chooses: the open scenario beside its parent, or beside its latest branch. */
  function suggestion(): string[] {
    const { scenario, scenarios } = workspace;
    if (!scenario) return [];
    const parent = scenarios.find(({ id }) => id === scenario.parentId);
    const other =
      scenarios.findLast(({ parentId }) => parentId === scenario.id) ??
      scenarios.findLast(({ id }) => id !== scenario.id);
    return (parent ? [parent, scenario] : [scenario, other]).flatMap((chosen) => chosen?.id ?? []);
  }

  const ids = computed({
    get() {
      const living = remembered.value.value.filter((id) =>
        library.scenarios.some((listed) => listed.id === id && listed.state !== 'deleted'),
      );
      return living.length >= 2 ? living : suggestion();
    },
    set: (chosen) => (remembered.value.value = chosen.slice(0, MOST_COMPARED)),
  });

  return { ids };
});

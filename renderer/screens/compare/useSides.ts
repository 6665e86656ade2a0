import { computed, type ComputedRef, shallowReactive, watchEffect } from 'vue';
import { api } from '../../host/api.ts';
import { useLibrary } from '../../stores/library.ts';
import { useCompared } from './compared.ts';
import { useRisk } from './risk.ts';
import { analyse, withCommonDates, type Analysis, type Side } from './side.ts';

/** The compared scenarios, baseline first, following their edits and runs. Undefined until all have loaded. */
export function useSides(): ComputedRef<Side[] | undefined> {
  const compared = useCompared();
  const library = useLibrary();
  const analyses = shallowReactive(new Map<string, Analysis>());
  const requested = new Map<string, number>();
  const scenarios = computed(() =>
    compared.ids.flatMap((id) => library.scenarios.find((listed) => listed.id === id) ?? []),
  );

  async function load(id: string, updatedAt: number): Promise<void> {
    requested.set(id, updatedAt);
    const { content } = await api.content.read({ id });
    analyses.set(id, analyse(content));
  }

  watchEffect(() => {
    for (const { id, updatedAt } of scenarios.value) if (requested.get(id) !== updatedAt) void load(id, updatedAt);
  });

  const sides = computed(() => {
    if (!scenarios.value.every(({ id }) => analyses.has(id))) return undefined;
    return withCommonDates(scenarios.value.map((scenario) => ({ ...analyses.get(scenario.id)!, scenario })));
  });
  const riskOf = useRisk(() => sides.value ?? []);
  return computed(() => sides.value?.map((side) => ({ ...side, risk: riskOf(side) })));
}

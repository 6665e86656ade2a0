<script setup lang="ts">
import { GitBranch, History, List } from 'lucide-vue-next';
import { computed } from 'vue';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { type MenuItem, UiBadge, UiMenu } from '../ui/index.ts';
import PlaceButton from './PlaceButton.vue';
import { scenarioActions } from './scenario-actions.ts';

const MOST_LISTED = 8;

const workspace = useWorkspace();
const navigation = useNavigation();

const recent = computed(() => {
  const latest = workspace.scenarios
    .toSorted((first, second) => second.updatedAt - first.updatedAt)
    .slice(0, MOST_LISTED);
  return workspace.scenarios.filter((scenario) => latest.includes(scenario) || scenario === workspace.scenario);
});

const items = computed<MenuItem[]>(() => [
  { heading: 'Scenarios' },
  ...recent.value.map(({ id, name }) => ({
    label: name,
    hint: id === workspace.plant?.releasedId ? 'Released' : undefined,
    checked: id === workspace.scenario?.id,
    run: () => workspace.open(id),
  })),
  'separator',
  { label: 'New what-if…', icon: GitBranch, run: () => (navigation.dialog = 'newScenario') },
  { label: 'All scenarios…', icon: List, run: () => (navigation.dialog = 'scenarios') },
  { label: 'Run history…', icon: History, run: () => (navigation.dialog = 'history') },
  'separator',
  ...(workspace.scenario ? scenarioActions(workspace.scenario) : []),
]);
</script>

<template>
  <UiMenu :items>
    <PlaceButton kind="Scenario" :name="workspace.scenario?.name">
      <UiBadge v-if="workspace.scenario?.id === workspace.plant?.releasedId" tone="good">Released</UiBadge>
      <UiBadge v-else-if="workspace.scenario?.state === 'archived'">Archived</UiBadge>
    </PlaceButton>
  </UiMenu>
</template>

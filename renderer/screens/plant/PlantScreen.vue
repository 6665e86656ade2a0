<script setup lang="ts">
import { computed, watch } from 'vue';
import ProblemsList from '../../problems/ProblemsList.vue';
import PlantSync from '../../scenarios/PlantSync.vue';
import { useNavigation } from '../../stores/navigation.ts';
import { useSetting } from '../../stores/settings.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiScreen, UiTabs } from '../../ui/index.ts';
import CalendarsTab from './CalendarsTab.vue';
import CatalogTab from './CatalogTab.vue';
import ChangeoversTab from './ChangeoversTab.vue';
import { MACHINES, SERVERS } from './resources.ts';
import ResourcesTab from './ResourcesTab.vue';
import SettingsTab from './SettingsTab.vue';
import WorkersTab from './WorkersTab.vue';

const workspace = useWorkspace();
const navigation = useNavigation();
const tab = useSetting('plant.tab', 'machines');

const tabs = computed(() => {
  const { machines, servers, workers, calendars, changeovers } = workspace.plan;
  const counts = {
    Machines: machines?.length,
    Servers: servers?.length,
    Workers: workers?.count,
    Calendars: calendars?.length,
    Changeovers: changeovers?.length,
    Catalog: workspace.catalog.length,
    Settings: 0,
  };
  return Object.entries(counts).map(([label, count]) => ({
    value: label.toLowerCase(),
    label,
    count: count || undefined,
  }));
});

// An empty plant begins with its machines, whichever tab was open last.
if (tabs.value.every(({ count }) => !count)) tab.value = 'machines';
watch(
  () => navigation.target,
  (target) => {
    const wanted = target?.view ?? target?.path?.[0];
    if (wanted !== undefined) tab.value = tabs.value.find(({ value }) => value === wanted)?.value ?? 'settings';
  },
  { immediate: true },
);
</script>

<template>
  <UiScreen title="Plant" flush>
    <template #toolbar>
      <span class="muted truncate"
        >You are editing the copy in <strong>{{ workspace.scenario?.name }}</strong>. Other scenarios stay as they
        are.</span
      >
    </template>
    <template #actions><PlantSync /></template>
    <UiTabs v-model="tab" :tabs label="Parts of the plant" @update:model-value="navigation.target = undefined">
      <ResourcesTab v-if="tab === 'machines'" :kind="MACHINES" />
      <ResourcesTab v-else-if="tab === 'servers'" :kind="SERVERS" />
      <WorkersTab v-else-if="tab === 'workers'" />
      <CalendarsTab v-else-if="tab === 'calendars'" />
      <ChangeoversTab v-else-if="tab === 'changeovers'" />
      <CatalogTab v-else-if="tab === 'catalog'" />
      <SettingsTab v-else />
    </UiTabs>
    <ProblemsList />
  </UiScreen>
</template>

<style>
.plant-split,
.plant-main {
  position: relative;
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
  background: var(--surface);
}

.plant-main {
  flex-direction: column;
}

.plant-toolbar {
  flex: none;
  min-height: 46px;
  padding: 0 16px;
  border-bottom: 1px solid var(--border);
}

.plant-side {
  flex: none;
  width: 462px;
  padding: 12px 16px;
  overflow: auto;
  border-left: 1px solid var(--border);
}

.plant-empty {
  position: absolute;
  inset: 120px 0 60px;
  display: flex;
  pointer-events: none;
}

.plant-form {
  padding: 16px;
  overflow: auto;

  > * {
    max-width: 560px;
  }
}

.plant-field {
  width: 260px;
}
</style>

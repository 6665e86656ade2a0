<script setup lang="ts">
import { ref, watch } from 'vue';
import { exposureOf, hasWorstCase } from '../../goal/exposure.ts';
import LaterDecisions from '../../later/LaterDecisions.vue';
import { laterQuestionOf } from '../../later/questions.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiTabs } from '../../ui/index.ts';
import ProtectionPanel from './protection/ProtectionPanel.vue';
import StressPanel from './stress/StressPanel.vue';
import UncertaintyPanel from './uncertainty/UncertaintyPanel.vue';
import WorstCasePanel from './worst/WorstCasePanel.vue';

const TABS = [
  { value: 'uncertainty', label: 'Uncertainty', panel: UncertaintyPanel },
  { value: 'stress', label: 'Stress test', panel: StressPanel },
  { value: 'worst', label: 'Worst case', panel: WorstCasePanel },
  { value: 'protection', label: 'Price of protection', panel: ProtectionPanel },
  { value: 'later', label: 'Decide later', panel: LaterDecisions },
] as const;
type Tab = (typeof TABS)[number]['value'];

const workspace = useWorkspace();
const navigation = useNavigation();

function firstTab(): Tab {
  const { plan } = workspace;
  if (laterQuestionOf(plan)) return 'later';
  if (!hasWorstCase(plan) && !exposureOf(plan).spreads) return 'uncertainty';
  return plan.goal?.risk ? 'worst' : 'stress';
}

const tab = ref(firstTab());
watch(
  () => navigation.target,
  (target) => (tab.value = TABS.find(({ value }) => value === target?.view)?.value ?? tab.value),
  { immediate: true },
);
</script>

<template>
  <h1 class="visually-hidden">Risk</h1>
  <UiTabs v-model="tab" :tabs="TABS" label="Risk">
    <component :is="TABS.find(({ value }) => value === tab)!.panel" />
  </UiTabs>
</template>

<script setup lang="ts">
import { useWorkspace } from '../../stores/workspace.ts';
import { UiBanner, UiCard } from '../../ui/index.ts';
import NameChain from '../parts/NameChain.vue';
import type { NextStep } from '../../../solver/recourse/dispatch/next.ts';

const MOST_WAITING = 12;
defineProps<{ step: NextStep; promise?: number; hasLeftPolicy: boolean }>();
const workspace = useWorkspace();
</script>

<template>
  <UiCard
    v-if="step.waiting.length > 0 || step.starts.some(({ job }) => job)"
    title="What starts next"
    :hint="
      promise === undefined ? undefined : `Done by ${workspace.dates.moment(promise)}, if no machine is left waiting.`
    "
  >
    <UiBanner v-if="hasLeftPolicy" tone="warning"
      >The day has left what was planned for, so the rest is planned again.</UiBanner
    >
    <div class="starts">
      <p v-for="{ machine, job } in step.starts" :key="machine">
        <template v-if="job"
          >Start <strong>{{ job }}</strong> on {{ machine }}</template
        >
        <template v-else>Nothing more for {{ machine }}</template>
      </p>
      <p v-if="step.starts.length === 0" class="muted">
        All machines are busy. When a job is finished, its successor shows here.
      </p>
    </div>
    <div v-if="step.waiting.length > 0" class="row">
      <span class="muted">Waiting</span>
      <NameChain :names="step.waiting.slice(0, MOST_WAITING)" label="Waiting jobs" />
    </div>
  </UiCard>
</template>

<style scoped>
.starts {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 32px;
  font-size: 20px;
}
</style>

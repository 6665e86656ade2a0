<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '../../service/model/records.ts';
import { formatObjective, objectiveName } from '../format/goal.ts';
import { useRuns } from '../stores/runs.ts';
import { UiBadge } from '../ui/index.ts';

const { scenario } = defineProps<{ scenario: Scenario }>();
const runs = useRuns();
const run = computed(() => runs.active.find(({ scenarioId }) => scenarioId === scenario.id));
const summary = computed(() => scenario.summary);
</script>

<template>
  <span class="row">
    <UiBadge v-if="run" tone="accent">{{ run.startedAt ? 'Optimizing…' : 'Waiting' }}</UiBadge>
    <span v-else-if="!summary.result" class="muted">Not optimized</span>
    <template v-else>
      <span v-if="summary.result.objective !== undefined && !summary.outOfDate">
        <span class="muted">{{ objectiveName(summary.goal) }}</span>
        {{ formatObjective(summary.goal, summary.result.objective) }}
      </span>
      <UiBadge v-if="summary.outOfDate" tone="warning">Out of date</UiBadge>
      <UiBadge v-else-if="summary.result.status === 'optimal'" tone="good">Best possible</UiBadge>
      <UiBadge v-else-if="summary.result.status !== 'feasible'" tone="danger">No schedule</UiBadge>
    </template>
  </span>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Problem } from '../../../solver/plan/problem.ts';
import { type Observation, possibleEnds, type Progress } from '../../../solver/recourse/dispatch/progress.ts';
import { InstantInput } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiBadge, UiButton } from '../../ui/index.ts';

const MOST_CHOICES = 4;
const { problem, progress, seen, running } = defineProps<{
  problem: Problem;
  progress: Progress;
  seen: Observation;
  running: Observation[];
  isNew: boolean;
}>();
const emit = defineEmits<{ ended: [instant: number] }>();
const workspace = useWorkspace();
const error = ref<string>();
const choices = computed(() => possibleEnds(problem, progress, seen, running).slice(0, MOST_CHOICES));

function endAt(instant: number | string | undefined): void {
  if (instant === undefined) return;
  const end = problem.clock.minutes(instant);
  error.value = end < progress.now ? 'That is before now. Step back, and report the ends in their order.' : undefined;
  if (!error.value) emit('ended', end);
}
</script>

<template>
  <div class="running" role="group" :aria-label="seen.machine">
    <span class="muted truncate">{{ seen.machine }}</span>
    <span class="row">
      <strong class="truncate">{{ seen.job }}</strong>
      <UiBadge v-if="isNew" tone="accent">Start now</UiBadge>
      <span v-else class="small muted">running</span>
    </span>
    <span class="row">
      <span class="muted">ends at</span>
      <UiButton v-for="end in choices" :key="end" size="small" @click="endAt(end)">{{
        workspace.dates.moment(end)
      }}</UiButton>
      <span class="other"
        ><InstantInput :aria-label="`End of ${seen.job}`" placeholder="another time" @update:model-value="endAt"
      /></span>
    </span>
    <p v-if="error" class="small error" role="alert">{{ error }}</p>
  </div>
</template>

<style scoped>
.running {
  display: grid;
  grid-template-columns: 100px minmax(0, 1fr) auto;
  gap: 4px 12px;
  align-items: center;
}

.other {
  display: grid;
  width: 130px;
}

.error {
  grid-column: 1 / -1;
  color: var(--danger);
  text-align: right;
}
</style>

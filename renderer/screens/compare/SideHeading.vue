<script setup lang="ts">
import { Ellipsis, Flag, FolderOpen, Play, X } from 'lucide-vue-next';
import { computed } from 'vue';
import { describeQuality } from '../../format/goal.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useRuns } from '../../stores/runs.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { type MenuItem, UiBadge, UiButton, UiMenu } from '../../ui/index.ts';
import { useCompared } from './compared.ts';
import type { Side } from './side.ts';

const { side } = defineProps<{ side: Side }>();
const compared = useCompared();
const workspace = useWorkspace();
const navigation = useNavigation();
const runs = useRuns();

const id = computed(() => side.scenario.id);
const isBaseline = computed(() => compared.ids[0] === id.value);
const run = computed(() => runs.active.find(({ scenarioId }) => scenarioId === id.value));

async function open(): Promise<void> {
  await workspace.open(id.value);
  navigation.go('schedule');
}

const items = computed<MenuItem[]>(() => {
  const others = compared.ids.filter((other) => other !== id.value);
  return [
    {
      label: 'Use as the baseline',
      icon: Flag,
      disabled: isBaseline.value,
      run: () => (compared.ids = [id.value, ...others]),
    },
    { label: 'Open', icon: FolderOpen, run: open },
    { label: 'Optimize', icon: Play, disabled: !!run.value, run: () => runs.enqueue([id.value]) },
    { label: 'Take out of the comparison', icon: X, disabled: others.length < 2, run: () => (compared.ids = others) },
  ];
});
</script>

<template>
  <div class="heading">
    <div class="row">
      <strong :title="side.scenario.note">{{ side.scenario.name }}</strong>
      <UiMenu :items
        ><UiButton
          class="no-print"
          variant="ghost"
          size="small"
          :icon="Ellipsis"
          :label="`Actions for ${side.scenario.name}`"
      /></UiMenu>
    </div>
    <div class="row small muted state">
      <UiBadge v-if="isBaseline" tone="accent">Baseline</UiBadge>
      <template v-if="run">{{ run.startedAt ? 'Optimizing…' : 'Waiting its turn…' }}</template>
      <template v-else-if="side.result">{{ describeQuality(side.result) }}</template>
      <template v-else>
        {{ side.content.outOfDate ? 'Out of date' : 'Not optimized' }}
        <UiButton
          class="no-print"
          size="small"
          :aria-label="`Optimize ${side.scenario.name}`"
          @click="runs.enqueue([id])"
          >Optimize</UiButton
        >
      </template>
    </div>
  </div>
</template>

<style scoped>
.heading {
  min-width: 0;
  font-size: 14px;
  font-weight: 400;
  color: var(--text);
}

.row {
  gap: 0 6px;
}

strong {
  line-height: 1.3;
  overflow-wrap: anywhere;
}

.state {
  flex-wrap: wrap;
  min-height: 24px;
}
</style>

<script setup lang="ts">
import { ChevronDown, History, LoaderCircle, Play, Square } from 'lucide-vue-next';
import { computed, ref, watchEffect } from 'vue';
import { formatCount } from '../format/numbers.ts';
import { desktop } from '../host/desktop.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useRuns } from '../stores/runs.ts';
import { type MenuItem, UiButton, UiMenu, UiProgress } from '../ui/index.ts';
import { shortcut } from './shortcut.ts';

const LIMITS = [1, 3, 10, 30, 60, 300, 1800];
const TICK_MS = 250;

const runs = useRuns();
const navigation = useNavigation();
const now = ref(Date.now());

const others = computed(() => runs.active.filter((run) => run !== runs.current).length);
const progress = computed(() => {
  const run = runs.current ?? runs.active[0];
  return run?.startedAt ? Math.min(1, Math.max(0, now.value - run.startedAt) / 1000 / run.seconds) : 0;
});

watchEffect((onCleanup) => {
  if (runs.active.length === 0) return;
  const timer = setInterval(() => (now.value = Date.now()), TICK_MS);
  onCleanup(() => clearInterval(timer));
});
watchEffect(() => desktop?.showProgress(runs.active.length > 0 ? progress.value : -1));

const options = computed<MenuItem[]>(() => [
  { heading: 'Search for at most' },
  ...LIMITS.map((seconds) => ({
    label: seconds < 60 ? formatCount(seconds, 'second') : formatCount(seconds / 60, 'minute'),
    checked: runs.seconds === seconds,
    run: () => (runs.seconds = seconds),
  })),
  'separator',
  { label: 'Run history…', icon: History, run: () => (navigation.dialog = 'history') },
]);
</script>

<template>
  <UiButton v-if="others > 0" variant="ghost" :icon="LoaderCircle" @click="navigation.dialog = 'scenarios'"
    >{{ others }} in the queue</UiButton
  >
  <span v-if="runs.current && !runs.current.startedAt" class="small muted">Waiting its turn</span>
  <UiProgress v-else-if="runs.running" :value="progress" label="Time used" />
  <div class="split">
    <UiButton
      class="main"
      variant="primary"
      :icon="runs.running ? Square : Play"
      :title="shortcut('Enter')"
      @click="runs.running ? runs.stop() : runs.optimize()"
    >
      {{ runs.running ? 'Stop' : 'Optimize' }}
    </UiButton>
    <UiMenu :items="options" align="end"
      ><UiButton class="more" variant="primary" :icon="ChevronDown" label="Time limit and history"
    /></UiMenu>
  </div>
</template>

<style scoped>
.split {
  display: flex;
  gap: 1px;
}

.main {
  width: 104px;
  border-radius: var(--radius) 0 0 var(--radius);
}

.main :deep(svg) {
  width: 12px;
  fill: currentColor;
}

.more {
  width: 26px;
  border-radius: 0 var(--radius) var(--radius) 0;
}
</style>

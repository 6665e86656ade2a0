<script setup lang="ts">
import { Sparkles } from 'lucide-vue-next';
import { computed } from 'vue';
import type { PlanIssue } from '../../solver/plan/issue.ts';
import { formatCount } from '../format/numbers.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiBanner, UiButton, UiEmpty } from '../ui/index.ts';
import { useAnswered } from './answered.ts';

const SHOWN = 6;
const workspace = useWorkspace();
const navigation = useNavigation();
const runs = useRuns();
const { obstacles } = useAnswered();
const reasons = computed(() => (workspace.outOfDate ? [] : (workspace.result?.reasons ?? [])));

/** On this page the goal's own fields need no address, and names need no quotes. */
function wordsOf({ path, message }: PlanIssue): string {
  if (path[0] !== 'goal' || path.length > 3) return message;
  const fault = message.slice(message.indexOf(': ') + 2).replaceAll('"', '');
  return fault[0].toUpperCase() + fault.slice(1);
}

function show({ path }: PlanIssue): void {
  navigation.go(path[0] === 'jobs' ? 'jobs' : 'plant', { path });
}
</script>

<template>
  <div v-if="obstacles.length > 0" class="stack">
    <h3>This plan needs changes before the question can be answered</h3>
    <UiBanner v-for="issue in obstacles.slice(0, SHOWN)" :key="issue.message" tone="warning">
      {{ wordsOf(issue) }}
      <template v-if="issue.path[0] !== 'goal'" #actions
        ><UiButton size="small" @click="show(issue)">Show</UiButton></template
      >
    </UiBanner>
    <p v-if="obstacles.length > SHOWN" class="muted">
      And {{ formatCount(obstacles.length - SHOWN, 'more problem') }}.
    </p>
  </div>
  <div v-else class="stack">
    <UiBanner v-for="reason in reasons" :key="reason" tone="danger">{{ reason }}</UiBanner>
    <UiEmpty
      :icon="Sparkles"
      :title="workspace.outOfDate ? 'The plan has changed since the last answer' : 'No answer yet'"
      text="It takes a few seconds, and says how close to the best possible it is."
    >
      <UiButton variant="primary" :busy="runs.running" @click="runs.optimize()">Find the answer</UiButton>
    </UiEmpty>
  </div>
</template>

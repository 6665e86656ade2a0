<script setup lang="ts">
import { computed } from 'vue';
import { GanttChart } from '../../gantt/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import NameChain from '../parts/NameChain.vue';
import PlaybookBranch from './PlaybookBranch.vue';
import PromiseTable from './PromiseTable.vue';
import { treeOf } from './tree-nodes.ts';

const props = defineProps<Answered>();
const workspace = useWorkspace();
const tree = computed(() => treeOf(props, workspace.dates));
</script>

<template>
  <div class="stack">
    <UiCard title="What I can promise" hint="The latest finish under each way of dispatching.">
      <PromiseTable :problem :result />
    </UiCard>
    <UiCard v-if="tree" title="The playbook">
      <ul aria-label="Playbook" style="padding: 0">
        <PlaybookBranch :node="tree" />
      </ul>
    </UiCard>
    <UiCard
      v-else-if="result.list"
      title="The list"
      hint="The marked jobs start now. After that, a free machine takes the next one."
    >
      <NameChain
        :names="result.list"
        :marked="result.list.slice(0, problem.machines.length)"
        label="Dispatch list"
        numbered
      />
    </UiCard>
    <UiCard v-if="result.schedule" title="The day at planned times">
      <GanttChart :problem :schedule="result.schedule" label="The day at planned times" :row-height="34" />
    </UiCard>
  </div>
</template>

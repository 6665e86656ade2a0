<script setup lang="ts">
import { useWorkspace } from '../../stores/workspace.ts';
import CompareCharts from './CompareCharts.vue';
import CompareJobs from './CompareJobs.vue';
import CompareOverview from './CompareOverview.vue';
import type { JobRow } from './job-changes.ts';
import type { Side } from './side.ts';

defineProps<{ sides: Side[]; jobs: JobRow[] }>();
const workspace = useWorkspace();

/** Fits across both A4 and Letter, within the margins. */
const PAPER = { width: 950 };
</script>

<template>
  <Teleport to="#print">
    <article class="compare-report">
      <h1>{{ workspace.plant?.name }}: scenarios compared</h1>
      <p class="muted">{{ new Date().toLocaleString(undefined, { dateStyle: 'long', timeStyle: 'short' }) }}</p>
      <CompareOverview :sides :jobs paper />
      <div class="compare-report-page"><CompareCharts :sides :paper="PAPER" /></div>
      <template v-if="jobs.some(({ outcomes }) => outcomes.some((outcome) => outcome?.turn))">
        <h2>Jobs that became late or came on time</h2>
        <CompareJobs :sides :jobs paper />
      </template>
    </article>
  </Teleport>
</template>

<style>
@page comparison {
  size: landscape;
  margin: 12mm;
}

.compare-report {
  page: comparison;
  width: 952px;
  font-size: var(--text-small);

  > h2 {
    margin-top: 20px;
    break-after: avoid;
  }

  .side-table :is(th, td) {
    padding-block: 4px;
  }
}

.compare-report-page {
  break-before: page;

  > section {
    margin-top: 12px;
  }
}
</style>

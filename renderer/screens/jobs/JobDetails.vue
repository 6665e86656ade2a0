<script setup lang="ts">
import { computed } from 'vue';
import { decidesSchedule, operationId, operationsOf } from '../../../solver/plan/defaults.ts';
import type { ColumnGroup } from '../../editing/column-choice.ts';
import LoadsGrid from '../../editing/LoadsGrid.vue';
import RowFields from '../../editing/RowFields.vue';
import type { Codec, GridColumn } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { jobGrid, type JobRow } from './job-routing.ts';
import MachineCosts from './MachineCosts.vue';
import MachineTimes from './MachineTimes.vue';

const { row, groups } = defineProps<{
  row: JobRow;
  groups: ColumnGroup<JobRow>[];
  family: Codec<string>;
  issues?: Map<string, string>;
  change: (column: GridColumn<JobRow>, value: unknown) => void;
}>();

const workspace = useWorkspace();
const operation = computed(() => jobGrid.stepOf(row));
const isRouted = computed(() => operationsOf(row.owner).length > 1);
const hasMachines = computed(() => Boolean(workspace.plan.machines?.length));
const hasPlainLength = computed(() => !operation.value.durationByWorkers && !operation.value.durationByLevel);
const firstOpen = computed(() => (decidesSchedule(workspace.plan) ? 'Work' : 'Costs'));
const loadsColumn = computed(() => groups.flatMap(({ columns }) => columns).find(({ key }) => key === 'loads')!);

/** The job's own fields stand on its first row, and belong in the form of every step. */
const forForm = (columns: GridColumn<JobRow>[]): GridColumn<JobRow>[] =>
  columns
    .filter(({ key }) => key !== 'loads')
    .map((column) => (column.isShared ? { ...column, value: (own) => column.value({ ...own, position: 0 }) } : column));
</script>

<template>
  <div class="details">
    <h2 class="truncate">
      {{ row.owner.id }} <span v-if="isRouted" class="muted">· step {{ operationId(row.owner, row.position) }}</span>
    </h2>
    <details v-for="{ title, columns } in groups" :key="title" :open="title === firstOpen">
      <summary>{{ title }}</summary>
      <div class="stack">
        <RowFields :key="`${row.index} ${row.position}`" :row :columns="forForm(columns)" :issues :change />
        <template v-if="title === 'Work'">
          <MachineTimes v-if="hasMachines && hasPlainLength" :row />
          <LoadsGrid :loads="operation.loads" :item="family" @save="change(loadsColumn, $event)" />
        </template>
        <MachineCosts v-if="title === 'Costs' && hasMachines" :row />
      </div>
    </details>
  </div>
</template>

<style scoped>
h2 {
  padding: 12px 16px;
}

details {
  border-top: 1px solid var(--border);

  > div {
    padding: 0 16px 16px;
  }
}

summary {
  padding: 9px 16px;
  font-weight: 600;
  cursor: pointer;
  outline-offset: -2px;
}
</style>

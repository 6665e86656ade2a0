<script setup lang="ts">
import { computed } from 'vue';
import type { PlanCost } from '../../../solver/plan/schema.ts';
import { amountCodec, applyChanges, type CellChange, DataGrid, fieldColumn, textCodec } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { costsByMachine, withMachineCosts } from './job-costs.ts';
import { type JobRow, saveJob } from './job-routing.ts';

type Line = PlanCost & { id: string };

const { row } = defineProps<{ row: JobRow }>();
const workspace = useWorkspace();

const lines = computed(() => {
  const costs = costsByMachine(row.owner);
  return (workspace.plan.machines ?? []).map(({ id }): Line => ({
    id,
    ...(costs ? costs.get(id) : (row.owner.cost as PlanCost)),
  }));
});

const columns = [
  fieldColumn<Line>('id', 'Machine', textCodec, { width: 94, withValue: undefined }),
  fieldColumn<Line>('commit', 'Commit', amountCodec, { width: 66 }),
  fieldColumn<Line>('run', 'Run', amountCodec, { width: 60 }),
  fieldColumn<Line>('rise', 'Rise', amountCodec, { width: 60 }),
];

function change(changes: CellChange<Line>[]): void {
  const changed = applyChanges<Line>(lines.value, changes, () => ({ id: '' }));
  saveJob(
    'Edit costs',
    row.index,
    withMachineCosts(
      row.owner,
      changed.map(({ id, ...cost }) => [id, cost]),
    ),
  );
}
</script>

<template>
  <DataGrid label="Costs by machine" :rows="lines" :columns :change :max-rows="8" unsorted />
  <p class="small muted">A machine with no amounts cannot take the job.</p>
</template>

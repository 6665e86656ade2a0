<script setup lang="ts">
import { computed } from 'vue';
import { listedMachines } from '../../../solver/plan/defaults.ts';
import type { PlanOperation } from '../../../solver/plan/schema.ts';
import {
  applyChanges,
  type CellChange,
  DataGrid,
  fieldColumn,
  lengthCodec,
  textCodec,
  withField,
} from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { jobGrid, type JobRow, saveJob } from './job-routing.ts';

interface Line {
  id: string;
  duration?: number;
  overrun?: number;
}

const { row } = defineProps<{ row: JobRow }>();
const workspace = useWorkspace();

/** What the step takes on each machine, speeds included. */
const lines = computed(() => {
  const operation = jobGrid.stepOf(row);
  const eligible = listedMachines(operation);
  return (workspace.plan.machines ?? []).map(({ id, speed = 1 }): Line => {
    const on = (minutes: PlanOperation['duration']): number | undefined =>
      typeof minutes === 'number' ? minutes / speed : new Map(Object.entries(minutes ?? {})).get(id);
    return eligible?.includes(id) === false
      ? { id }
      : { id, duration: on(operation.duration), overrun: on(operation.overrun) };
  });
});

const columns = [
  fieldColumn<Line>('id', 'Machine', textCodec, { width: 104, withValue: undefined }),
  fieldColumn<Line>('duration', 'Duration', lengthCodec, { width: 92, placeholder: 'cannot run' }),
  fieldColumn<Line>('overrun', 'Overrun', lengthCodec, { width: 84 }),
];

function change(changes: CellChange<Line>[]): void {
  const changed = applyChanges<Line>(lines.value, changes, () => ({ id: '' }));
  const fields = new Set(changes.map(({ column }) => column.key as 'duration' | 'overrun'));
  const byMachine = (operation: PlanOperation, field: 'duration' | 'overrun'): PlanOperation => {
    const given = changed.flatMap((line) => (line[field] === undefined ? [] : [[line.id, line[field]]]));
    const next = withField(operation, field, given.length > 0 ? Object.fromEntries(given) : undefined);
    return field === 'duration' ? withField(next, 'machines', undefined) : next;
  };
  saveJob(
    'Edit times by machine',
    row.index,
    jobGrid.withStep(row, (operation) => [...fields].reduce(byMachine, operation)).owner,
  );
}
</script>

<template>
  <DataGrid label="Times by machine" :rows="lines" :columns :change :max-rows="8" unsorted />
</template>

<script setup lang="ts">
import type { PlanWeeklyPeriod } from '../../../solver/plan/schema.ts';
import { withoutRows } from '../../editing/edits.ts';
import {
  applyChanges,
  type CellChange,
  DataGrid,
  daysCodec,
  fieldColumn,
  textCodec,
  timeOfDayCodec,
} from '../../grid/index.ts';
import { nextWeekly } from './calendar-presets.ts';

const { periods = [], noun } = defineProps<{ label: string; noun: 'shift' | 'break'; periods?: PlanWeeklyPeriod[] }>();
const emit = defineEmits<{ save: [periods: PlanWeeklyPeriod[] | undefined] }>();

const column = fieldColumn<PlanWeeklyPeriod>;
const columns = [
  column('name', 'Name', textCodec, { width: 112, placeholder: 'Unnamed' }),
  column('days', 'Days', daysCodec, { width: 120, placeholder: 'Every day', hint: 'the days on which it begins' }),
  column('from', 'From', timeOfDayCodec, { width: 80, isRequired: true }),
  column('to', 'To', timeOfDayCodec, { width: 80, isRequired: true, hint: 'a time before From is on the next day' }),
];

const save = (changed: PlanWeeklyPeriod[]): void => emit('save', changed.length > 0 ? changed : undefined);
const change = (changes: CellChange<PlanWeeklyPeriod>[]): void =>
  save(applyChanges(periods, changes, (before) => nextWeekly(noun, before.at(-1))));
</script>

<template>
  <DataGrid
    :label
    :add-label="`Add a ${noun}`"
    :rows="periods"
    :columns
    :change
    :remove="(rows) => save(withoutRows(periods, rows))"
    :max-rows="8"
    unsorted
  />
</template>

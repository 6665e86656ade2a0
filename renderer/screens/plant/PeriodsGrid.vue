<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { PlanPath } from '../../../solver/plan/issue.ts';
import type { Instant, PlanPeriod } from '../../../solver/plan/schema.ts';
import { DAY_MS } from '../../../solver/time/zone.ts';
import { withoutRows } from '../../editing/edits.ts';
import {
  applyChanges,
  type CellChange,
  clockOf,
  DataGrid,
  fieldColumn,
  instantCodec,
  textCodec,
} from '../../grid/index.ts';
import { cellIssues, onTarget, placeUnder, useProblems } from '../../problems/problems.ts';
import { useWorkspace } from '../../stores/workspace.ts';

const { periods = [], path } = defineProps<{ label: string; periods?: PlanPeriod[]; path: PlanPath }>();
const emit = defineEmits<{ save: [periods: PlanPeriod[] | undefined] }>();

const workspace = useWorkspace();
const problems = useProblems();
const grid = useTemplateRef('grid');
const clock = computed(() => clockOf(workspace.plan));
const issues = computed(() => cellIssues(problems.value, placeUnder(path)));

function endOfDay(from: Instant): Instant {
  const own = clock.value;
  if (!own) return typeof from === 'number' ? from + 60 : from;
  return own.toInstant(own.fromWall((Math.floor(own.toWall(own.minutes(from)) / DAY_MS) + 1) * DAY_MS));
}

/** A start past the end takes the end with it, so that one date is enough for a holiday. */
function withFrom(period: PlanPeriod, value: unknown): PlanPeriod {
  const from = (value ?? period.from) as Instant;
  const minutes = (instant: Instant): number => clock.value?.minutes(instant) ?? Number(instant);
  return {
    ...period,
    from,
    to: period.to === period.from || minutes(period.to) <= minutes(from) ? endOfDay(from) : period.to,
  };
}

const columns = computed(() => [
  fieldColumn<PlanPeriod>('from', 'From', instantCodec(workspace.plan), { width: 140, withValue: withFrom }),
  fieldColumn<PlanPeriod>('to', 'To', instantCodec(workspace.plan, 'end'), { width: 140, isRequired: true }),
  fieldColumn<PlanPeriod>('name', 'Reason', textCodec, { width: 112 }),
]);

const save = (changed: PlanPeriod[]): void => emit('save', changed.length > 0 ? changed : undefined);

function change(changes: CellChange<PlanPeriod>[]): void {
  const { now = 0 } = workspace.plan;
  save(applyChanges(periods, changes, () => ({ from: now, to: now })));
}

onTarget((target) => {
  const place = placeUnder(path)(target.path);
  if (place) void grid.value?.show(place.row, place.key);
});
</script>

<template>
  <DataGrid
    ref="grid"
    :label
    add-label="Add a date"
    :rows="periods"
    :columns
    :issues
    :change
    :remove="(rows) => save(withoutRows(periods, rows))"
    :max-rows="10"
  />
</template>

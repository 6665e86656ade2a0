<script setup lang="ts" generic="Row">
import { CircleAlert, Ellipsis, Trash2, X } from 'lucide-vue-next';
import { computed } from 'vue';
import { formatNumber } from '../format/numbers.ts';
import { UiButton, UiMenu } from '../ui/index.ts';
import { gridActions } from './grid-actions.ts';
import type { GridModel } from './grid-model.ts';
import type { Match } from './row-order.ts';

const { model } = defineProps<{ model: GridModel<Row> }>();

const column = computed(() => model.props.columns[model.selection.active.value.column]);
const issue = computed(() =>
  model.props.issues?.get(model.order.value[model.selection.active.value.line])?.get(column.value?.key),
);
const selected = computed(() => model.selectedRows());
const count = computed(() => {
  const [shown, all] = [model.order.value.length, model.props.rows.length];
  if (selected.value.length > 1) return `${formatNumber(selected.value.length)} rows selected`;
  return shown < all ? `${formatNumber(shown)} of ${formatNumber(all)} rows` : '';
});

const describe = ({ key, text }: Match): string =>
  `${model.props.columns.find((one) => one.key === key)?.label}: ${text || 'empty'}`;

function dropMatch(match: Match): void {
  const { matches } = model;
  matches.value = matches.value.filter((other) => other !== match);
}
</script>

<template>
  <div class="grid-footer row small no-print">
    <span v-if="issue" class="row spacer truncate grid-issue" role="status" :title="issue"
      ><CircleAlert :size="14" aria-hidden="true" /><span class="truncate">{{ issue }}</span></span
    >
    <span v-else class="muted spacer truncate" :title="column?.hint">{{
      column?.hint && `${column.label}: ${column.hint}`
    }}</span>
    <UiButton
      v-for="(match, index) in model.matches.value"
      :key="index"
      size="small"
      :icon="X"
      title="Remove this filter"
      @click="dropMatch(match)"
      >{{ describe(match) }}</UiButton
    >
    <span class="muted numeric">{{ count }}</span>
    <UiButton
      v-if="model.props.remove"
      size="small"
      variant="ghost"
      :icon="Trash2"
      :disabled="selected.length === 0"
      @click="model.props.remove(selected)"
      >Delete {{ selected.length > 1 ? 'rows' : 'row' }}</UiButton
    >
    <UiMenu :items="gridActions(model)" align="end"
      ><UiButton size="small" variant="ghost" :icon="Ellipsis">Edit cells</UiButton></UiMenu
    >
  </div>
</template>

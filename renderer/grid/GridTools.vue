<script setup lang="ts" generic="Row">
import { Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { UiButton } from '../ui/index.ts';
import type { GridModel } from './grid-model.ts';

/** A small grid has no footer. This stands in its header while it has the focus. */
const { model } = defineProps<{ model: GridModel<Row> }>();
const selected = computed(() => model.selectedRows());
</script>

<template>
  <UiButton
    class="grid-tools"
    size="small"
    variant="ghost"
    label="Delete the selected rows"
    :icon="Trash2"
    :disabled="selected.length === 0"
    @click="model.props.remove!(selected)"
  />
</template>

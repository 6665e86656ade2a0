<script setup lang="ts">
import { ListPlus, Package } from 'lucide-vue-next';
import { computed, ref, useTemplateRef } from 'vue';
import type { Product } from '../../../solver/plan/catalog.ts';
import { useColumnChoice } from '../../editing/column-choice.ts';
import ColumnPicker from '../../editing/ColumnPicker.vue';
import { currentData, followRenames, releaseForDeletion, saveData, withPlanField } from '../../editing/edits.ts';
import { usePlanNames } from '../../editing/names.ts';
import { followProducts } from '../../editing/product-jobs.ts';
import type { Data } from '../../editing/references.ts';
import { isLaterStep } from '../../editing/routing.ts';
import SearchBox from '../../editing/SearchBox.vue';
import { type CellChange, DataGrid } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiEmpty } from '../../ui/index.ts';
import { EVERYDAY_COLUMNS, productColumns, productGrid, type ProductRow } from './product-columns.ts';

const workspace = useWorkspace();
const names = usePlanNames();
const grid = useTemplateRef('grid');
const search = ref('');
const active = ref<number>();
const rows = computed(() => productGrid.rowsOf(workspace.catalog));
const choice = useColumnChoice(
  'catalog',
  computed(() => productColumns(names.value)),
  () => rows.value,
  () => EVERYDAY_COLUMNS,
);

const rowsAt = (indices: number[]): ProductRow[] => indices.map((index) => rows.value[index]);

/** `before` and the data's catalog list the same products in the same order. */
function save(label: string, data: Data, before: Product[]): void {
  saveData(label, withPlanField(data, 'jobs', data.plan.jobs && followProducts(data.plan.jobs, before, data.catalog)));
}

function change(changes: CellChange<ProductRow>[]): void {
  const before = workspace.catalog;
  const catalog = productGrid.apply(before, rows.value, changes);
  save('Edit catalog', followRenames({ ...currentData(), catalog }, 'product', before, catalog), before);
}

function addStep(row: number): void {
  const [before, { owner, index, position }] = [workspace.catalog, rows.value[row]];
  save('Add step', { ...currentData(), catalog: before.with(index, productGrid.withNewStep(owner, position)) }, before);
  void grid.value?.show(row + 1, 'step');
}

async function remove(indices: number[]): Promise<void> {
  const dropped = productGrid.wholeOwners(rowsAt(indices));
  const data = await releaseForDeletion('product', dropped);
  const before = workspace.catalog.filter(({ id }) => !dropped.includes(id));
  if (data)
    save('Delete products', { ...data, catalog: productGrid.without(workspace.catalog, rowsAt(indices)) }, before);
}

function duplicate(indices: number[]): void {
  saveData('Duplicate products', {
    ...currentData(),
    catalog: productGrid.withCopies(workspace.catalog, rowsAt(indices)),
  });
}
</script>

<template>
  <div class="plant-main">
    <div class="plant-toolbar row">
      <SearchBox v-model="search" label="Filter products" />
      <UiButton
        variant="ghost"
        :icon="ListPlus"
        :disabled="active === undefined"
        title="Add a step after the selected one"
        @click="addStep(active!)"
        >Add step</UiButton
      >
      <span class="spacer" />
      <span class="small muted">Jobs follow changes here, except in cells that you set on the job.</span>
      <ColumnPicker :choice />
    </div>
    <DataGrid
      ref="grid"
      label="Catalog"
      add-label="Add a product"
      :rows
      :columns="choice.shown.value"
      :search
      :is-continuation="isLaterStep"
      :change
      :remove
      :duplicate
      @activate="active = $event"
    />
    <div v-if="rows.length === 0" class="plant-empty">
      <UiEmpty
        :icon="Package"
        title="Describe each product once"
        text="Give its machines and its time per piece or per batch in the row above. A job then needs only the product, a quantity and a due date."
      />
    </div>
  </div>
</template>

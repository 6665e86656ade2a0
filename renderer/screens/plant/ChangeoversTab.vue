<script setup lang="ts">
import { Grid3x3, Plus } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { lackingFamilies, withFamilies } from '../../../solver/plan/editing/edit-table.ts';
import type { PlanTable } from '../../../solver/plan/schema.ts';
import {
  currentData,
  followRenames,
  freeName,
  releaseForDeletion,
  saveData,
  withPlanField,
} from '../../editing/edits.ts';
import { usePlanNames } from '../../editing/names.ts';
import type { Data } from '../../editing/references.ts';
import { attempt } from '../../grid/grid-actions.ts';
import { type CellChange, DataGrid } from '../../grid/index.ts';
import { onTarget } from '../../problems/problems.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiEmpty, UiSegmented } from '../../ui/index.ts';
import {
  type FromRow,
  type Layer,
  matrixColumns,
  matrixRows,
  withChanges,
  withPastedMatrix,
} from './changeover-grid.ts';
import EntryHeader from './EntryHeader.vue';
import EntryList from './EntryList.vue';
import { describeUsers } from './users.ts';

const LAYERS = [
  { value: 'times', label: 'Minutes' },
  { value: 'overruns', label: 'May overrun by' },
] as const;

const workspace = useWorkspace();
const names = usePlanNames();
const chosen = ref(0);
const layer = ref<Layer>('times');
const tables = computed(() => workspace.plan.changeovers ?? []);
const index = computed({
  get: () => Math.min(chosen.value, tables.value.length - 1),
  set: (value) => (chosen.value = value),
});
const table = computed(() => tables.value[index.value]);
const entries = computed(() =>
  tables.value.map(({ id }) => ({ id, note: describeUsers(workspace.plan, 'changeovers', id) })),
);
const rows = computed(() => matrixRows(table.value, layer.value));
const columns = computed(() => matrixColumns(table.value, rows.value, names.value.family));

const withTable = (data: Data, changed: PlanTable): Data =>
  withPlanField(data, 'changeovers', tables.value.with(index.value, changed));

/** The first table is every machine's, and starts with the families that they may meet. */
function add(): void {
  const empty = { id: freeName('Changeovers', tables.value), families: [], times: [] };
  const plan = { ...workspace.plan };
  if (tables.value.length === 0)
    plan.machines &&= plan.machines.map((machine) => ({ ...machine, changeovers: empty.id }));
  const ofProducts = tables.value.length === 0 ? workspace.catalog.map((product) => product.family ?? product.id) : [];
  plan.changeovers = [
    ...tables.value,
    withFamilies(empty, [...new Set([...lackingFamilies(plan, empty), ...ofProducts])]),
  ];
  saveData('Add changeover table', { ...currentData(), plan });
  chosen.value = plan.changeovers.length - 1;
}

/** A family has one name in the whole plant, so renaming it here renames it in every table. */
function change(changes: CellChange<FromRow>[]): void {
  const [before, changed] = [table.value, withChanges(table.value, layer.value, rows.value, changes)];
  const named = ({ families }: PlanTable): { id: string }[] => families.map((id) => ({ id }));
  const renamed = (family: string, other: PlanTable): string => {
    const next = changed.families[before.families.indexOf(family)] ?? family;
    return other.families.includes(next) ? family : next;
  };
  const all = tables.value.map((other) =>
    other === before ? changed : { ...other, families: other.families.map((family) => renamed(family, other)) },
  );
  saveData(
    'Edit changeovers',
    followRenames(withPlanField(currentData(), 'changeovers', all), 'family', named(before), named(changed)),
  );
}

async function remove(indices: number[]): Promise<void> {
  const dropped = indices.flatMap((row) => rows.value[row].family ?? []);
  const data = await releaseForDeletion('family', dropped);
  if (data)
    saveData(
      'Delete families',
      withTable(
        data,
        withFamilies(
          table.value,
          table.value.families.filter((family) => !dropped.includes(family)),
        ),
      ),
    );
}

function pasteMatrix(cells: string[][]): boolean {
  let isMatrix = true;
  attempt(() => {
    const pasted = withPastedMatrix(table.value, layer.value, cells, names.value.family);
    isMatrix = pasted !== undefined;
    if (pasted) saveData('Paste changeovers', withTable(currentData(), pasted));
  });
  return isMatrix;
}

onTarget(({ path: [list, at] }) => list === 'changeovers' && typeof at === 'number' && (chosen.value = at));
</script>

<template>
  <UiEmpty
    v-if="!table"
    :icon="Grid3x3"
    title="Changeovers take no time yet"
    text="A table says how long a machine takes to go from one family of jobs to another, such as from black to white, and which changes are forbidden."
  >
    <UiButton :icon="Plus" @click="add">Add a changeover table</UiButton>
  </UiEmpty>
  <div v-else class="plant-split">
    <EntryList v-model="index" label="Changeover tables" :entries
      ><UiButton variant="ghost" :icon="Plus" @click="add">New table</UiButton></EntryList
    >
    <div class="plant-main heat">
      <EntryHeader list="changeovers" :index @choose="chosen = $event"
        ><UiSegmented v-model="layer" label="Show" :options="LAYERS"
      /></EntryHeader>
      <DataGrid
        :key="index"
        label="Changeover times"
        add-label="Add a family"
        :rows
        :columns
        :change
        :remove
        :intercept-paste="pasteMatrix"
        unsorted
      />
    </div>
  </div>
</template>

<style scoped>
.heat {
  --heat: light-dark(#f08c2e, #b85c0a);
}
</style>

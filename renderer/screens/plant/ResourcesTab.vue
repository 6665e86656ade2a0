<script setup lang="ts">
import { ArrowRight, Factory, Wrench } from 'lucide-vue-next';
import { computed, nextTick, onMounted, ref, useTemplateRef } from 'vue';
import { defined } from '../../../solver/plan/catalog.ts';
import { withAnotherMachine, withAnotherServer } from '../../../solver/plan/editing/what-if.ts';
import { useColumnChoice } from '../../editing/column-choice.ts';
import ColumnPicker from '../../editing/ColumnPicker.vue';
import {
  currentData,
  followRenames,
  freeName,
  releaseForDeletion,
  saveData,
  savePlanField,
  withoutRows,
  withPlanField,
} from '../../editing/edits.ts';
import { usePlanNames } from '../../editing/names.ts';
import SearchBox from '../../editing/SearchBox.vue';
import { applyChanges, type CellChange, DataGrid, withField } from '../../grid/index.ts';
import { cellIssues, onTarget, placeUnder, useProblems } from '../../problems/problems.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiEmpty } from '../../ui/index.ts';
import PeriodsGrid from './PeriodsGrid.vue';
import type { Resource, ResourceKind } from './resources.ts';

const { kind } = defineProps<{ kind: ResourceKind }>();
const { list, noun } = kind;

const workspace = useWorkspace();
const navigation = useNavigation();
const names = usePlanNames();
const problems = useProblems();
const grid = useTemplateRef('grid');
const search = ref('');
const active = ref<number>();

const rows = computed<Resource[]>(() => workspace.plan[list] ?? []);
const chosen = computed(() => (active.value === undefined ? undefined : rows.value[active.value]));
const everyday = (): string[] =>
  workspace.plan.goal?.decide === 'loading' && list === 'machines'
    ? ['capacity', 'openingCost', 'hourlyRate']
    : kind.everyday;
const choice = useColumnChoice(
  list,
  computed(() => kind.columns(names.value)),
  () => rows.value,
  everyday,
);
const issues = computed(() => cellIssues(problems.value, placeUnder([list])));

/** A new one works like the one above it, or else on the plant's only calendar. */
function create(before: Resource[]): Resource {
  const { calendars = [] } = workspace.plan;
  const {
    id = kind.firstName,
    calendar,
    changeovers,
  } = before.at(-1) ?? { calendar: calendars.length === 1 ? calendars[0].id : undefined };
  return defined({ id: freeName(id, before), calendar, changeovers });
}

function change(changes: CellChange<Resource>[]): void {
  const changed = applyChanges(rows.value, changes, create);
  const label = `${changed.length > rows.value.length ? 'Add' : 'Edit'} ${list}`;
  saveData(label, followRenames(withPlanField(currentData(), list, changed), noun, rows.value, changed));
}

async function remove(indices: number[]): Promise<void> {
  const data = await releaseForDeletion(
    noun,
    indices.map((index) => rows.value[index].id),
  );
  if (data) saveData(`Delete ${list}`, withPlanField(data, list, withoutRows(data.plan[list]!, indices)));
}

function duplicate(indices: number[]): void {
  const withTwin = list === 'machines' ? withAnotherMachine : withAnotherServer;
  const plan = indices.reduce((current, index) => withTwin(current, rows.value[index].id), workspace.plan);
  saveData(`Duplicate ${list}`, { ...currentData(), plan });
}

onMounted(() => list === 'machines' && rows.value.length === 0 && grid.value?.focus());
onTarget(async ({ path }) => {
  const place = placeUnder([list])(path);
  if (!place) return;
  search.value = '';
  choice.reveal(place.key);
  await nextTick();
  await grid.value?.show(place.row, place.key);
});
</script>

<template>
  <div class="plant-split">
    <div class="plant-main">
      <div class="plant-toolbar row">
        <SearchBox v-model="search" :label="`Filter ${list}`" />
        <span class="spacer" />
        <ColumnPicker :choice />
        <UiButton
          v-if="rows.length > 0 && !workspace.plan.jobs?.length"
          :icon="ArrowRight"
          @click="navigation.go('jobs')"
          >Next: add jobs</UiButton
        >
      </div>
      <DataGrid
        ref="grid"
        :label="kind.title"
        :add-label="`Add a ${noun}`"
        :rows
        :columns="choice.shown.value"
        :issues
        :search
        :change
        :remove
        :duplicate
        @activate="active = $event"
      />
      <div v-if="rows.length === 0" class="plant-empty">
        <UiEmpty :icon="list === 'machines' ? Factory : Wrench" v-bind="kind.empty" />
      </div>
    </div>
    <section v-if="rows.length > 0" class="plant-side stack" :aria-label="kind.closedTitle">
      <template v-if="chosen">
        <div>
          <h2 class="truncate">{{ kind.closedTitle }}: {{ chosen.id }}</h2>
          <p class="small muted">Nothing is planned in these periods, whatever the calendar says.</p>
        </div>
        <PeriodsGrid
          :key="active"
          :label="kind.closedTitle"
          :periods="chosen.closed"
          :path="[list, active!, 'closed']"
          @save="
            savePlanField(
              `Edit ${kind.closedTitle.toLowerCase()}`,
              list,
              rows.with(active!, withField(chosen, 'closed', $event)),
            )
          "
        />
      </template>
      <p v-else class="muted">Select a {{ noun }} to enter its {{ kind.closedTitle.toLowerCase() }}.</p>
    </section>
  </div>
</template>

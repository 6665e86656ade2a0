<script setup lang="ts">
import { Ellipsis, GitBranch, GitCompareArrows, Play, Square } from 'lucide-vue-next';
import { computed, onMounted, reactive, ref } from 'vue';
import type { Scenario, ScenarioState } from '../../service/model/records.ts';
import { api } from '../host/api.ts';
import { MOST_COMPARED, useCompared } from '../screens/compare/compared.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiButton, UiDialog, UiInput, UiMenu, UiSegmented } from '../ui/index.ts';
import { inLineage } from './lineage.ts';
import { scenarioActions } from './scenario-actions.ts';
import ScenarioRow from './ScenarioRow.vue';

const ROWS_IN_SIGHT = 11;
const SETTLED_MS = 200;
const PAGE = 30;
const STATES = [
  { value: 'active', label: 'Active' },
  { value: 'archived', label: 'Archived' },
  { value: 'deleted', label: 'Deleted' },
] as const;

const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const library = useLibrary();
const navigation = useNavigation();
const runs = useRuns();
const compared = useCompared();

const state = ref<ScenarioState>('active');
const search = ref('');
const ticked = reactive(new Set<string>());
/** Rows are added as the list scrolls, so that hundreds of scenarios open at once. */
const drawn = ref(ROWS_IN_SIGHT);
onMounted(() => setTimeout(() => (drawn.value = Math.max(drawn.value, PAGE)), SETTLED_MS));

const matches = ({ name, note }: Scenario): boolean =>
  `${name}\n${note}`.toLowerCase().includes(search.value.trim().toLowerCase());
const branches = computed(() =>
  inLineage(library.scenarios, (scenario) => scenario.state === state.value && matches(scenario)),
);
const names = computed(() => new Map(library.scenarios.map(({ id, name }) => [id, name])));
const chosenIds = computed(() => workspace.scenarios.filter(({ id }) => ticked.has(id)).map(({ id }) => id));

function onScroll({ target }: Event): void {
  const { scrollTop, clientHeight, scrollHeight } = target as HTMLElement;
  if (scrollTop + 2 * clientHeight > scrollHeight) drawn.value += PAGE;
}

async function open(id: string): Promise<void> {
  await workspace.open(id);
  emit('close');
}

async function branch(id: string): Promise<void> {
  await workspace.open(id);
  navigation.dialog = 'newScenario';
}

function compare(): void {
  compared.ids = chosenIds.value;
  navigation.go('compare');
  emit('close');
}
</script>

<template>
  <UiDialog :title="`Scenarios of ${workspace.plant?.name}`" :width="1040" @close="emit('close')">
    <div class="stack">
      <div class="row">
        <UiInput
          v-model="search"
          class="search"
          live
          type="search"
          placeholder="Search names and notes"
          aria-label="Search names and notes"
        />
        <UiSegmented v-model="state" :options="STATES" label="Show" />
      </div>
      <div class="list" @scroll="onScroll">
        <table v-if="branches.length > 0" class="table">
          <thead>
            <tr>
              <th style="width: 32px"><span class="visually-hidden">Selected</span></th>
              <th>Scenario</th>
              <th style="width: 320px">Result</th>
              <th style="width: 64px" class="numeric">Jobs</th>
              <th style="width: 160px">Changed</th>
              <th style="width: 34px"><span class="visually-hidden">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            <ScenarioRow
              v-for="{ scenario, depth } in branches.slice(0, drawn)"
              :key="scenario.id"
              :scenario
              :depth
              :parent-name="names.get(scenario.parentId ?? '')"
              :is-open="scenario.id === workspace.scenario?.id"
              :is-released="scenario.id === workspace.plant?.releasedId"
              :chosen="ticked.has(scenario.id)"
              @update:chosen="$event ? ticked.add(scenario.id) : ticked.delete(scenario.id)"
              @open="open(scenario.id)"
            >
              <UiMenu
                align="end"
                :items="[
                  ...(scenario.state === 'deleted'
                    ? []
                    : [{ label: 'New what-if from this…', icon: GitBranch, run: () => branch(scenario.id) }]),
                  ...scenarioActions(scenario),
                ]"
              >
                <UiButton variant="ghost" :icon="Ellipsis" :label="`Actions for ${scenario.name}`" />
              </UiMenu>
            </ScenarioRow>
          </tbody>
        </table>
        <p v-else class="muted none">{{ search ? 'No scenario matches.' : `No scenario is ${state}.` }}</p>
      </div>
    </div>
    <template #footer>
      <span class="muted spacer">{{
        chosenIds.length > 0
          ? `${chosenIds.length} selected`
          : 'Select scenarios to compare them, or to optimize them while you keep working.'
      }}</span>
      <UiButton
        v-if="runs.active.length > 0"
        :icon="Square"
        @click="api.runs.stop({ scenarioIds: runs.active.map((run) => run.scenarioId) })"
        >Stop the queue</UiButton
      >
      <UiButton :icon="Play" :disabled="chosenIds.length === 0" @click="runs.enqueue(chosenIds)"
        >Optimize selected</UiButton
      >
      <UiButton
        variant="primary"
        :icon="GitCompareArrows"
        :disabled="chosenIds.length < 2 || chosenIds.length > MOST_COMPARED"
        :title="`Two to ${MOST_COMPARED} scenarios`"
        @click="compare"
        >Compare</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.search {
  width: 260px;
}

.list {
  position: relative;
  height: min(420px, 55vh);
  overflow: auto;
}

table {
  table-layout: fixed;
}

thead {
  position: sticky;
  top: 0;
  background: var(--surface);
}

.none {
  padding: 80px 0;
  text-align: center;
}
</style>

<script setup lang="ts">
import { ChevronDown, ChevronUp, CircleAlert, Plus } from 'lucide-vue-next';
import { computed } from 'vue';
import { lackingFamilies, withFamilies } from '../../solver/plan/editing/edit-table.ts';
import { listNames } from '../../solver/plan/issue.ts';
import { currentData, savePlanField } from '../editing/edits.ts';
import { namesInUse } from '../editing/references.ts';
import { formatCount } from '../format/numbers.ts';
import { useSetting } from '../stores/settings.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiButton } from '../ui/index.ts';
import { showProblem, useProblems } from './problems.ts';

const MOST_LISTED = 200;

const workspace = useWorkspace();
const problems = useProblems();
const isOpen = useSetting('problems.open', true);

const unknownMachines = computed(() => {
  const known = new Set(workspace.plan.machines?.map(({ id }) => id));
  return namesInUse({ ...currentData(), catalog: [] }, 'machine').filter((id) => !known.has(id));
});
const tableGaps = computed(() =>
  (workspace.plan.changeovers ?? []).map((table) => ({ table, lacking: lackingFamilies(workspace.plan, table) })),
);
const unknownFamilies = computed(() => [...new Set(tableGaps.value.flatMap(({ lacking }) => lacking))]);

function addMachines(): void {
  savePlanField('Add machines', 'machines', [
    ...(workspace.plan.machines ?? []),
    ...unknownMachines.value.map((id) => ({ id })),
  ]);
}

function addFamilies(): void {
  const tables = tableGaps.value.map(({ table, lacking }) =>
    lacking.length > 0 ? withFamilies(table, [...table.families, ...lacking]) : table,
  );
  savePlanField('Add families', 'changeovers', tables);
}
</script>

<template>
  <section v-if="problems.length > 0" class="problems no-print" aria-label="Problems">
    <div class="row heading">
      <CircleAlert class="mark" :size="15" aria-hidden="true" />
      <strong>{{ formatCount(problems.length, 'problem') }}</strong>
      <span class="muted spacer truncate">to mend before optimizing</span>
      <UiButton v-if="unknownMachines.length > 0" size="small" :icon="Plus" @click="addMachines"
        >Add {{ listNames(unknownMachines, 2) }} to the machines</UiButton
      >
      <UiButton v-if="unknownFamilies.length > 0" size="small" :icon="Plus" @click="addFamilies"
        >Add {{ listNames(unknownFamilies, 2) }} to the changeovers</UiButton
      >
      <UiButton
        size="small"
        variant="ghost"
        :icon="isOpen ? ChevronDown : ChevronUp"
        :label="isOpen ? 'Hide the problems' : 'List the problems'"
        @click="isOpen = !isOpen"
      />
    </div>
    <ul v-if="isOpen">
      <li v-for="problem in problems.slice(0, MOST_LISTED)" :key="problem.message">
        <span v-if="problem.path[0] === 'goal'">{{ problem.message }} The goal is in the top bar.</span>
        <button v-else @click="showProblem(problem)">{{ problem.message }}</button>
      </li>
      <li v-if="problems.length > MOST_LISTED">
        <span class="muted">and {{ formatCount(problems.length - MOST_LISTED, 'more problem') }}</span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.problems {
  flex: none;
  border-top: 1px solid var(--border);
  background: var(--surface);
}

.heading {
  height: 36px;
  padding: 0 8px 0 16px;
  background: var(--danger-soft);
  white-space: nowrap;
}

.mark {
  color: var(--danger);
}

ul {
  max-height: 104px;
  padding: 2px 0;
  overflow: auto;
  list-style: none;
}

li > * {
  display: block;
  width: 100%;
  padding: 4px 16px 4px 39px;
  text-align: left;
  outline-offset: -2px;
}

li > button:hover {
  background: var(--hover);
}
</style>

<script setup lang="ts">
import { ClipboardList, History } from 'lucide-vue-next';
import { computed, ref, shallowRef } from 'vue';
import { formatCount, formatNumber } from '../../../format/numbers.ts';
import { useNavigation } from '../../../stores/navigation.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiBanner, UiButton, UiCard, UiEmpty, UiScreen, UiSegmented } from '../../../ui/index.ts';
import FitDialog from './FitDialog.vue';
import RuleForm from './RuleForm.vue';
import type { Scope } from './rules.ts';
import { type Grouping, summaryRows } from './summary.ts';

const GROUPINGS = [
  { value: 'product', label: 'Products' },
  { value: 'family', label: 'Families' },
  { value: 'job', label: 'Jobs' },
] as const;
const COLUMNS = {
  longer: 'May take longer',
  spread: 'Spread',
  changeover: 'Changeover',
  delivery: 'Material late',
} as const;
const MOST_ROWS = 300;

const workspace = useWorkspace();
const navigation = useNavigation();
const scope = shallowRef<Scope>({ by: 'everything' });
const isFitting = ref(false);
const grouping = ref<Grouping>(
  (['product', 'family'] as const).find((by) => workspace.plan.jobs?.some((job) => job[by])) ?? 'job',
);
const rows = computed(() => summaryRows(workspace.plan, grouping.value));
const listed = computed(() => workspace.plan.goal?.outcomes?.length);
const isChosen = (name: string | undefined): boolean => scope.value.by === grouping.value && scope.value.name === name;
</script>

<template>
  <UiEmpty
    v-if="!workspace.plan.jobs?.length"
    :icon="ClipboardList"
    title="There are no jobs yet"
    text="Add jobs first, then say how uncertain their times are."
  >
    <UiButton variant="primary" @click="navigation.go('jobs')">Go to the jobs</UiButton>
  </UiEmpty>
  <UiScreen v-else>
    <UiBanner v-if="listed"
      >This goal lists {{ formatCount(listed, 'outcome') }}, which take the place of overruns.</UiBanner
    >
    <div class="columns">
      <div class="stack side">
        <RuleForm v-model="scope" />
        <UiCard title="Or learn it from the floor" hint="Compares recorded run times with the planned ones.">
          <UiButton :icon="History" @click="isFitting = true">Fit from recorded times…</UiButton>
        </UiCard>
      </div>
      <UiCard title="What is uncertain now" hint="Pick a row to change it alone.">
        <template #actions><UiSegmented v-model="grouping" :options="GROUPINGS" label="Group by" /></template>
        <table class="table" aria-label="Uncertainty">
          <thead>
            <tr>
              <th scope="col">Name</th>
              <th v-if="grouping !== 'job'" scope="col" class="numeric">Jobs</th>
              <th scope="col" class="numeric">Planned run</th>
              <th v-for="title in COLUMNS" :key="title" scope="col" class="numeric">{{ title }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in rows.slice(0, MOST_ROWS)" :key="row.name ?? ''" :class="{ chosen: isChosen(row.name) }">
              <th scope="row">
                <span v-if="row.name === undefined" class="muted">No {{ grouping }}</span>
                <button
                  v-else
                  :aria-pressed="isChosen(row.name)"
                  @click="scope = isChosen(row.name) ? { by: 'everything' } : { by: grouping, name: row.name }"
                >
                  {{ row.name }}
                </button>
              </th>
              <td v-if="grouping !== 'job'" class="numeric muted">{{ formatNumber(row.jobs) }}</td>
              <td class="numeric muted">{{ row.planned || '–' }}</td>
              <td v-for="(_, column) in COLUMNS" :key="column" class="numeric" :class="{ muted: !row[column] }">
                {{ row[column] || '–' }}
              </td>
            </tr>
          </tbody>
        </table>
        <p v-if="rows.length > MOST_ROWS" class="muted">
          {{ formatNumber(rows.length - MOST_ROWS) }} more are on the Jobs screen.
        </p>
      </UiCard>
    </div>
    <FitDialog v-if="isFitting" @close="isFitting = false" />
  </UiScreen>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 340px minmax(0, 1fr);
  align-items: start;
  gap: 16px;
}

.side {
  position: sticky;
  top: 0;
  gap: 16px;
}

tbody tr {
  position: relative;

  &:has(button):hover {
    background: var(--hover);
  }

  &.chosen {
    background: var(--accent-soft);
  }
}

th > button {
  font-weight: 500;
  text-align: left;
  overflow-wrap: anywhere;

  &::after {
    position: absolute;
    inset: 0;
    content: '';
  }
}
</style>

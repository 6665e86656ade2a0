<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatLength, formatNumber, formatSigned } from '../../format/numbers.ts';
import { UiBadge, UiButton, UiSegmented } from '../../ui/index.ts';
import { JOB_CHANGES, type JobRow } from './job-changes.ts';
import type { Side } from './side.ts';

const { jobs, paper } = defineProps<{ sides: Side[]; jobs: JobRow[]; paper?: boolean }>();
const emit = defineEmits<{ pick: [job: string] }>();

const PAGE = 100;
const ALL = -1;

const filter = ref(ALL);
const drawn = ref(PAGE);
const matching = (change: number): JobRow[] =>
  change === ALL ? jobs : jobs.filter(({ outcomes }) => outcomes.some(JOB_CHANGES[change].applies));
const filters = computed(() => [
  { value: ALL, label: `All ${formatNumber(jobs.length)}` },
  ...JOB_CHANGES.map(({ name }, value) => ({ value, label: `${name} ${formatNumber(matching(value).length)}` })),
]);
const rows = computed(() =>
  paper ? jobs.filter(({ outcomes }) => outcomes.some((outcome) => outcome?.turn)) : matching(filter.value),
);
</script>

<template>
  <UiSegmented v-if="!paper" v-model="filter" :options="filters" label="Show jobs" />
  <table
    v-if="rows.length > 0"
    class="table side-table"
    aria-label="Jobs in each scenario"
    :style="{ '--sides': sides.length }"
  >
    <thead>
      <tr>
        <th scope="col">Job</th>
        <th v-for="{ scenario } in sides" :key="scenario.id" scope="col" class="truncate">
          Ends in {{ scenario.name }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ job, outcomes } in paper ? rows : rows.slice(0, drawn)" :key="job">
        <th scope="row">
          <button class="job truncate" title="Show on the charts" @click="emit('pick', job)">{{ job }}</button>
        </th>
        <td v-for="(outcome, index) in outcomes" :key="index">
          <div v-if="outcome" class="figure">
            <span>{{ sides[index].dates.moment(outcome.end) }}</span>
            <span class="small muted">{{ outcome.machines.join(' → ') }}</span>
            <span v-if="Math.abs(outcome.shift ?? 0) >= 0.5" class="small muted">{{
              formatSigned(outcome.shift!, formatLength)
            }}</span>
            <UiBadge v-if="outcome.lateness > 0" :tone="outcome.turn ? 'danger' : 'neutral'"
              >{{ outcome.turn ? 'Now ' : '' }}{{ formatLength(outcome.lateness) }} late</UiBadge
            >
            <UiBadge v-else-if="outcome.turn" tone="good">Now on time</UiBadge>
          </div>
          <span v-else class="muted">–</span>
        </td>
      </tr>
    </tbody>
  </table>
  <p v-else class="muted">
    {{ jobs.length > 0 ? 'No job did.' : 'Optimize the scenarios to see how their jobs differ.' }}
  </p>
  <div v-if="!paper && rows.length > drawn"><UiButton @click="drawn += 5 * PAGE">Show more</UiButton></div>
</template>

<style scoped>
.job {
  max-width: 100%;
  vertical-align: top;
  color: var(--accent);
}
</style>

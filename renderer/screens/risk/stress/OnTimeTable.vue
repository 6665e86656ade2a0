<script setup lang="ts">
import { computed, ref } from 'vue';
import type { JobRisk } from '../../../../solver/risk/stress.ts';
import { formatCount } from '../../../format/numbers.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiButton, UiCard } from '../../../ui/index.ts';
import JobLink from '../JobLink.vue';
import { chanceWords } from '../words.ts';

const { jobs } = defineProps<{ jobs: JobRisk[] }>();
const workspace = useWorkspace();

const FIRST_SHOWN = 10;
const showsAll = ref(false);

const hasDues = computed(() => jobs.some(({ due }) => due !== undefined));
const sorted = computed(() =>
  jobs.toSorted((one, other) => (one.onTime ?? 2) - (other.onTime ?? 2) || other.meanEnd - one.meanEnd),
);
const hint = computed(() => {
  if (!hasDues.value) return 'Give jobs due times to see their chances of being on time.';
  const atRisk = jobs.filter(({ onTime = 1 }) => onTime < 0.95).length;
  return atRisk > 0
    ? `${formatCount(atRisk, 'job is', 'jobs are')} on time on fewer than 19 days in 20.`
    : 'Every job is on time on at least 19 days in 20.';
});
const toneOf = (chance: number): string => (chance < 0.5 ? 'danger' : chance < 0.95 ? 'warning' : 'good');
</script>

<template>
  <UiCard :title="hasDues ? 'Chance of being on time' : 'When jobs end'" :hint>
    <template v-if="jobs.length > FIRST_SHOWN" #actions>
      <UiButton variant="ghost" size="small" @click="showsAll = !showsAll">{{
        showsAll ? 'Show fewer' : `Show all ${jobs.length}`
      }}</UiButton>
    </template>
    <table class="table" aria-label="Jobs under stress">
      <thead>
        <tr>
          <th scope="col">Job</th>
          <th scope="col">Planned end</th>
          <th scope="col">{{ hasDues ? 'Due' : 'Average end' }}</th>
          <th v-if="hasDues" scope="col" class="numeric">On time</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ job, due, nominalEnd, meanEnd, onTime } in showsAll ? sorted : sorted.slice(0, FIRST_SHOWN)"
          :key="job"
        >
          <th scope="row"><JobLink :job /></th>
          <td>{{ workspace.dates.moment(nominalEnd) }}</td>
          <td>
            {{ !hasDues ? workspace.dates.moment(meanEnd) : due === undefined ? '–' : workspace.dates.moment(due) }}
          </td>
          <td v-if="hasDues" class="numeric">
            <div v-if="onTime !== undefined" class="chance" :data-tone="toneOf(onTime)">
              <i aria-hidden="true"><b :style="{ width: `${100 * onTime}%` }" /></i>
              <span>{{ chanceWords(onTime) }}</span>
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </UiCard>
</template>

<style scoped>
.chance {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;

  > span {
    width: 46px;
  }
}

i {
  display: flex;
  width: 96px;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}

b {
  background: var(--tone);
}
</style>

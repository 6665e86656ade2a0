<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../solver/plan/problem.ts';
import type { Decision } from '../../../solver/plan/result.ts';
import { formatNumber } from '../../format/numbers.ts';
import { machinesOf } from './changes.ts';

const MOST_FULL_NAMES = 9;
const { problem, booking } = defineProps<{
  problem: Problem;
  booking: Decision;
  label: string;
  /** Jobs that run dearer, that go, and that come. */
  risen?: string[];
  leaving?: string[];
  arriving?: string[];
}>();

const bars = computed(() => {
  const { kind, source } = problem.goal;
  const sizeOf = (job: string): number => problem.jobById.get(job)?.source[kind === 'quota' ? 'quantity' : 'load'] ?? 1;
  const jobsOn = Map.groupBy(machinesOf(booking), ([, machine]) => machine);
  const lanes =
    kind === 'quota' ? [{ id: '', capacity: source.quota }] : problem.machines.map((machine) => machine.source);
  return lanes.map(({ id, capacity }) => {
    const jobs = (jobsOn.get(id) ?? []).map(([job]) => ({ job, size: sizeOf(job) }));
    return { id, limit: capacity, jobs, load: jobs.reduce((total, { size }) => total + size, 0) };
  });
});
const longest = computed(() => Math.max(1e-9, ...bars.value.map(({ load, limit = 0 }) => Math.max(load, limit))));
/** On crowded bars, what all ids begin with is left out: "WO-4105" reads "4105". */
const sharedPrefix = computed(() => {
  const prefix = /^\D*/.exec(problem.jobs[0]?.id ?? '')![0];
  const isCrowded = bars.value.some(({ jobs }) => jobs.length > MOST_FULL_NAMES);
  return isCrowded && problem.jobs.every(({ id }) => id.startsWith(prefix) && id !== prefix) ? prefix : '';
});
const shortened = (job: string): string => job.slice(sharedPrefix.value.length);
const widthOf = (size: number): string => `${(100 * size) / longest.value}%`;
</script>

<template>
  <div class="bars" role="list" :aria-label="label">
    <div v-for="{ id, limit, jobs, load } in bars" :key="id" class="bar" role="listitem">
      <span class="truncate" :class="{ muted: jobs.length === 0 }">{{ id || 'Quota' }}</span>
      <div class="track">
        <span v-if="limit !== undefined" class="room" :style="{ width: widthOf(limit) }" />
        <span
          v-for="{ job, size } in jobs"
          :key="job"
          class="job truncate small"
          :class="{ risen: risen?.includes(job), leaving: leaving?.includes(job), arriving: arriving?.includes(job) }"
          :style="{ width: widthOf(size) }"
          :title="`${job}: ${formatNumber(size)}`"
          >{{ shortened(job) }}</span
        >
        <span v-if="jobs.length === 0" class="closed small muted">stays closed</span>
      </div>
      <span class="total small numeric muted"
        >{{ formatNumber(load, 1) }}{{ limit === undefined ? '' : ` of ${formatNumber(limit, 1)}` }}</span
      >
    </div>
  </div>
  <p v-if="risen?.length || leaving?.length || arriving?.length" class="row small muted">
    <span v-if="risen?.length" class="job risen key">runs dearer</span>
    <span v-if="leaving?.length" class="job leaving key">{{
      problem.goal.recourse.pull ? 'handed out' : 'taken off'
    }}</span>
    <span v-if="arriving?.length" class="job arriving key">put on</span>
  </p>
</template>

<style scoped>
.bars {
  display: grid;
  grid-template-columns: fit-content(140px) minmax(0, 1fr) auto;
  gap: 6px 12px;
  align-items: center;
}

.bar {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
}

.track {
  position: relative;
  display: flex;
  height: 34px;
  padding: 3px 0;
}

.room {
  position: absolute;
  inset: 0 auto 0 0;
  background: var(--surface-sunken);

  &::after {
    content: '';
    position: absolute;
    inset: 0 -1px 0 auto;
    z-index: 1;
    border-right: 2px solid var(--text-muted);
  }
}

.job,
.closed {
  position: relative;
  padding: 0 2px;
  line-height: 26px;
}

.job {
  flex: none;
  border: 1px solid var(--surface);
  border-radius: 4px;
  color: var(--text);
  text-align: center;
  background: color-mix(in srgb, var(--series-1) 24%, var(--surface));
}

.arriving {
  border-color: var(--good);
  font-weight: 600;
  background: var(--good-soft);

  &::before {
    content: '+ ';
  }
}

.risen {
  background: color-mix(in srgb, var(--series-2) 30%, var(--surface));
  box-shadow: inset 0 -3px var(--series-2);

  &::after {
    content: ' ▲';
    font-size: 9px;
  }
}

.leaving {
  border: 1px dashed var(--text);

  &::before {
    content: '− ';
  }
}

.closed {
  padding: 0 8px;
}

.key {
  padding: 0 8px;
  line-height: 20px;
}

.total {
  text-align: right;
}
</style>

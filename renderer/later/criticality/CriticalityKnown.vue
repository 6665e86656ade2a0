<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { levelTimes } from '../../../solver/plan/levels.ts';
import { findOperation } from '../../../solver/plan/names.ts';
import type { ScheduleEntry } from '../../../solver/plan/result.ts';
import { replayFixedStarts } from '../../../solver/schedule/reports/drops.ts';
import { formatCount } from '../../format/numbers.ts';
import { lengthCodec } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiBanner, UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import type { KnownValues } from '../parts/known-values.ts';
import KnownGrid from '../parts/KnownGrid.vue';
import KnownLayout from '../parts/KnownLayout.vue';

const { problem, result } = defineProps<Answered>();
const workspace = useWorkspace();
const known = shallowRef<KnownValues>(new Map());

const keyOf = ({ job, operation }: ScheduleEntry): string => JSON.stringify([job, operation]);
const nameOf = ({ job, operation }: ScheduleEntry): string =>
  problem.jobById.get(job)!.operations.length > 1 ? `${job}, ${operation}` : job;
const schedule = computed(() => (result.schedule ?? []).toSorted((one, other) => one.start - other.start));
const rows = computed(() =>
  schedule.value.map((entry) => {
    const levels = levelTimes(findOperation(problem, entry)!, problem.machineById.get(entry.machine)!);
    return { key: keyOf(entry), entry, names: [nameOf(entry)], planned: levels[0], atWorst: levels.at(-1)! };
  }),
);
const worst = computed(
  () =>
    new Map(rows.value.filter(({ planned, atWorst }) => atWorst > planned).map(({ key, atWorst }) => [key, atWorst])),
);
const realRuns = computed(() =>
  rows.value
    .filter(({ key }) => known.value.has(key))
    .map((row) => ({ ...row, ...row.entry, minutes: known.value.get(row.key)! })),
);
const tooLong = computed(() => realRuns.value.filter(({ minutes, atWorst }) => minutes > atWorst).map(nameOf));
const dropped = computed(() => {
  const fates = replayFixedStarts(problem, schedule.value, realRuns.value);
  const endOf = new Map(fates.map(({ entry, end }) => [entry, end]));
  return fates.flatMap(({ entry, droppedBy }) => {
    if (!droppedBy) return [];
    const end = endOf.get(droppedBy);
    return [
      {
        entry,
        cause: `${nameOf(droppedBy)} ${end === undefined ? 'is dropped' : `runs until ${workspace.dates.moment(end)}`}`,
      },
    ];
  });
});
const figures = computed(() => [
  { label: 'Start on time', value: formatCount(schedule.value.length - dropped.value.length, 'job') },
  { label: 'Dropped', value: formatCount(dropped.value.length, 'job') },
]);
</script>

<template>
  <KnownLayout>
    <template #facts
      ><KnownGrid v-model="known" title="Real run times" :rows :headings="['Job']" :codec="lengthCodec" :worst
    /></template>
    <FigureStrip :figures />
    <UiBanner v-if="tooLong.length > 0" tone="warning">
      Longer than planned for at any level: {{ tooLong.join(', ') }}. That may drop a job that matters as much.
    </UiBanner>
    <UiCard title="Jobs to drop">
      <p v-if="dropped.length === 0">Drop nothing: every job starts on time.</p>
      <table v-else class="table" aria-label="Jobs to drop">
        <tbody>
          <tr v-for="{ entry, cause } in dropped" :key="keyOf(entry)">
            <td>
              Drop <strong>{{ nameOf(entry) }}</strong>
            </td>
            <td class="muted">{{ cause }}</td>
          </tr>
        </tbody>
      </table>
    </UiCard>
  </KnownLayout>
</template>

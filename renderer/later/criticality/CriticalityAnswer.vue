<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ScheduleEntry } from '../../../solver/plan/result.ts';
import { dropsByOverrun } from '../../../solver/schedule/reports/drops.ts';
import { describeQuality, formatObjective, objectiveName } from '../../format/goal.ts';
import { formatCount, formatLength } from '../../format/numbers.ts';
import { GanttChart } from '../../gantt/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import NameChain from '../parts/NameChain.vue';

const MOST_ROWS = 200;
const { problem, result } = defineProps<Answered>();
const workspace = useWorkspace();
const picked = ref<string>();

const jobsOf = (entries: ScheduleEntry[]): string[] => [...new Set(entries.map(({ job }) => job))];
const harmful = computed(() =>
  dropsByOverrun(problem, result.schedule ?? []).filter(({ dropped }) => dropped.length > 0),
);
const atRisk = computed(() => jobsOf(harmful.value.flatMap(({ dropped }) => dropped)));
const concerned = computed(() =>
  harmful.value.filter(
    ({ entry, dropped }) => picked.value === undefined || jobsOf([entry, ...dropped]).includes(picked.value),
  ),
);
const highlight = computed(() =>
  picked.value === undefined
    ? undefined
    : [picked.value, ...jobsOf(concerned.value.flatMap(({ entry, dropped }) => [entry, ...dropped]))],
);
const figures = computed(() => {
  const goal = problem.goal.source;
  return [
    {
      label: objectiveName(goal),
      value: formatObjective(goal, result.objective!, workspace.dates),
      note: describeQuality(result),
    },
    {
      label: 'Always start on time',
      value: formatCount(problem.jobs.length - atRisk.value.length, 'job'),
      note: 'whatever overruns',
    },
    { label: 'May be dropped', value: formatCount(atRisk.value.length, 'job'), note: 'they lie in another’s margin' },
  ];
});
</script>

<template>
  <div class="stack">
    <FigureStrip :figures />
    <UiCard
      title="The timetable"
      hint="Each step of a bar is a longer run of that job. Choose a bar to see what it drops, or what drops it."
    >
      <GanttChart
        :problem
        :schedule="result.schedule!"
        label="Timetable by criticality"
        :highlight
        :row-height="84"
        @pick="picked = $event"
      />
    </UiCard>
    <UiCard title="Which overrun drops which job">
      <p v-if="concerned.length === 0">
        {{ picked ? `${picked} drops nothing, and nothing drops it.` : 'No overrun drops any job.' }}
      </p>
      <table v-else class="table">
        <thead>
          <tr>
            <th>If this job</th>
            <th>which starts</th>
            <th>takes</th>
            <th>these are dropped</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ entry, level, minutes, dropped }, row) in concerned.slice(0, MOST_ROWS)" :key="row">
            <th scope="row">
              <strong>{{ entry.job }}</strong>
            </th>
            <td>{{ workspace.dates.moment(entry.start) }}</td>
            <td>
              {{ formatLength(minutes) }} <span class="muted">(level {{ level }})</span>
            </td>
            <td><NameChain :names="jobsOf(dropped)" label="Dropped jobs" /></td>
          </tr>
        </tbody>
      </table>
      <p v-if="concerned.length > MOST_ROWS" class="muted">
        Choose a bar to see the other {{ concerned.length - MOST_ROWS }}.
      </p>
    </UiCard>
  </div>
</template>

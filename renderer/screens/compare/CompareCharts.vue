<script setup lang="ts">
import { computed, ref } from 'vue';
import { type ColourBy, GanttChart, GanttLegend, type TimeWindow } from '../../gantt/index.ts';
import CommitmentPicture from '../../later/CommitmentPicture.vue';
import { UiButton, UiInput, UiSegmented } from '../../ui/index.ts';
import { offsetOf, type Side } from './side.ts';
import SideHeading from './SideHeading.vue';

const { sides } = defineProps<{ sides: Side[]; paper?: { width: number } }>();
const job = defineModel<string>('job', { default: '' });

const LABEL_WIDTH = 110;
/** Taller charts scroll by themselves, so that the others stay in sight. */
const MOST_ROWS = 14;
const COLOURS = [
  { value: 'family', label: 'Family' },
  { value: 'lateness', label: 'Lateness' },
] as const;

const colourBy = ref<ColourBy>('family');
/** On the clock of the first side that has a schedule. */
const window = ref<TimeWindow>();
const reference = computed(() => sides.find((side) => side.scheduled));

const shifted = ({ from, to }: TimeWindow, minutes: number): TimeWindow => ({ from: from + minutes, to: to + minutes });

const charts = computed(() => {
  const offsets = sides.map((side) => offsetOf(side, reference.value));
  const extent = { from: Infinity, to: -Infinity };
  sides.forEach(({ scheduled }, index) => {
    for (const { setup, start, end } of scheduled?.schedule ?? []) {
      extent.from = Math.min(extent.from, (setup?.start ?? start) + offsets[index], offsets[index]);
      extent.to = Math.max(extent.to, end + offsets[index]);
    }
  });
  return sides.map((side, index) => {
    const { machines = [], servers = [] } = side.content.plan;
    return {
      side,
      offset: offsets[index],
      extent: shifted(extent, -offsets[index]),
      isTall: machines.length + servers.length > MOST_ROWS,
    };
  });
});

const highlight = computed(() => {
  const text = job.value.trim().toLowerCase();
  if (!text) return undefined;
  const ids = sides.flatMap(({ content }) => content.plan.jobs?.map(({ id }) => id) ?? []);
  return ids.includes(job.value) ? [job.value] : ids.filter((id) => id.toLowerCase().includes(text));
});
</script>

<template>
  <div v-if="!paper" class="row">
    <UiInput
      v-model="job"
      class="find"
      live
      type="search"
      placeholder="Highlight a job, or click its bar"
      aria-label="Highlight a job"
    />
    <UiSegmented v-model="colourBy" :options="COLOURS" label="Colour by" />
    <UiButton :disabled="!window" @click="window = undefined">Fit</UiButton>
  </div>
  <GanttLegend v-if="reference?.scheduled" :problem="reference.scheduled.problem" :colour-by :paper="!!paper" />
  <section v-for="{ side, offset, extent, isTall } in charts" :key="side.scenario.id">
    <SideHeading class="heading" :side />
    <div v-if="side.scheduled" class="chart" :class="{ tall: isTall && !paper }">
      <GanttChart
        :label="`Gantt chart of ${side.scenario.name}`"
        :problem="side.scheduled.problem"
        :schedule="side.scheduled.schedule"
        :window="window && shifted(window, -offset)"
        :row-height="isTall && !paper ? undefined : 22"
        :label-width="LABEL_WIDTH"
        :extent
        :highlight
        :colour-by
        :paper
        @update:window="window = $event && shifted($event, offset)"
        @pick="job = $event ?? ''"
      />
    </div>
    <CommitmentPicture v-else-if="side.result" :plan="side.content.plan" :decision="side.result" />
  </section>
</template>

<style scoped>
.find {
  width: 260px;
}

section {
  break-inside: avoid;
}

.heading {
  display: flex;
  gap: 8px;
  margin-bottom: 4px;
}

.chart {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.tall {
  height: 340px;
}
</style>

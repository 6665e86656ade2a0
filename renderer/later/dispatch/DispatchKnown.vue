<script setup lang="ts">
import { RefreshCw, Undo2 } from 'lucide-vue-next';
import { computed, ref, shallowRef, watch } from 'vue';
import { nextStep } from '../../../solver/recourse/dispatch/next.ts';
import {
  observationsOf,
  type Progress,
  progressOf,
  type StartedJob,
} from '../../../solver/recourse/dispatch/progress.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiBanner, UiButton, UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import NameChain from '../parts/NameChain.vue';
import { replan } from './replan.ts';
import RunningJob from './RunningJob.vue';

/** The policy in force and what it has seen, before the free machines are filled. `log` tells the day so far. */
interface Day extends Answered {
  progress: Progress;
  log: string[];
}

const props = defineProps<Answered>();
const workspace = useWorkspace();
const history = shallowRef<Day[]>([]);
const isReplanning = ref(false);
watch(props, () => (history.value = []));

const day = computed<Day>(() => history.value.at(-1) ?? { ...props, progress: progressOf(props.problem), log: [] });
const step = computed(() => nextStep(day.value.problem, day.value.result, day.value.progress));
const starting = computed(() =>
  step.value.starts.flatMap(({ machine, job }): StartedJob[] =>
    job ? [{ job, machine, start: day.value.progress.now }] : [],
  ),
);
const running = computed(() => {
  const { problem, progress } = day.value;
  const started = [...progress.started, ...starting.value].filter(({ end }) => end === undefined);
  return observationsOf(problem, { ...progress, started }).sort((one, other) =>
    one.machine.localeCompare(other.machine),
  );
});
const figures = computed(() => {
  const { moment } = workspace.dates;
  const { keepsPromise } = step.value;
  return [
    { label: running.value.length > 0 ? 'Now' : 'All done', value: moment(day.value.progress.now) },
    {
      label: 'Promised finish',
      value: moment(day.value.result.objective!),
      note: keepsPromise ? 'holds' : 'no longer holds',
    },
  ];
});

/** Jobs that end together are seen together, so what was about to start waits for the second one too. */
function finish(job: string, end: number): void {
  const { progress, log } = day.value;
  const isSameMoment = end <= progress.now && !starting.value.some((started) => started.job === job);
  const started = [...progress.started, ...(isSameMoment ? [] : starting.value)].map((one) =>
    one.job === job ? { ...one, end } : one,
  );
  const line = `${job} ended at ${workspace.dates.moment(end)}.`;
  history.value = [...history.value, { ...day.value, progress: { now: end, started }, log: [...log, line] }];
}

async function planAgain(): Promise<void> {
  const before = day.value;
  isReplanning.value = true;
  const rest = await replan(before.problem, before.progress).finally(() => (isReplanning.value = false));
  if (day.value !== before || rest.result.objective === undefined) return;
  const line = `Planned again: done by ${workspace.dates.moment(rest.result.objective)}.`;
  history.value = [...history.value, { ...rest, progress: progressOf(rest.problem), log: [...before.log, line] }];
}
</script>

<template>
  <div class="stack" aria-live="polite">
    <FigureStrip :figures />
    <UiBanner v-if="!step.keepsPromise && running.length > 0" tone="warning">
      The day has left the outcomes that were planned for. Plan the rest again to get a new promise.
    </UiBanner>
    <UiCard
      title="On the machines"
      hint="Say when the next job ends, and the policy says what starts. To record it for good, use the Floor screen."
    >
      <template #actions>
        <UiButton
          v-if="history.length > 0"
          variant="ghost"
          size="small"
          :icon="Undo2"
          @click="history = history.slice(0, -1)"
          >Step back</UiButton
        >
        <UiButton
          v-if="history.length > 0 && running.length > 0"
          size="small"
          :icon="RefreshCw"
          :busy="isReplanning"
          @click="planAgain"
        >
          Plan the rest again
        </UiButton>
      </template>
      <RunningJob
        v-for="seen in running"
        :key="seen.job"
        :problem="day.problem"
        :progress="day.progress"
        :seen
        :running
        :is-new="starting.some(({ job }) => job === seen.job)"
        @ended="finish(seen.job, $event)"
      />
      <p v-if="running.length === 0">Every job is done.</p>
      <div v-if="step.waiting.length > 0" class="row">
        <span class="muted">Waiting</span><NameChain :names="step.waiting" label="Waiting jobs" />
      </div>
    </UiCard>
    <UiCard v-if="day.log.length > 0" title="The day so far">
      <ol>
        <li v-for="(line, place) in day.log" :key="place">{{ line }}</li>
      </ol>
    </UiCard>
  </div>
</template>

<script setup lang="ts">
import { Clock, RefreshCw, UserX, Wrench, Zap } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { listNames } from '../../../../solver/plan/issue.ts';
import { nameOf } from '../../../../solver/plan/names.ts';
import { formatObjective } from '../../../format/goal.ts';
import { formatNumber } from '../../../format/numbers.ts';
import { useRuns } from '../../../stores/runs.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiButton, UiCheckbox, UiSegmented } from '../../../ui/index.ts';
import SearchProgress from '../summary/SearchProgress.vue';
import ClosureDialog from './ClosureDialog.vue';
import MoveNowDialog from './MoveNowDialog.vue';
import ReplanChanges from './ReplanChanges.vue';
import { useReplanning } from './replanning.ts';
import RushOrderDialog from './RushOrderDialog.vue';

const DISTURBANCES = [
  { value: 'least', label: 'Little' },
  { value: 'balanced', label: 'Some' },
  { value: 'free', label: 'Anything' },
] as const;

const workspace = useWorkspace();
const runs = useRuns();
const replanning = useReplanning();
const dialog = ref<'now' | 'machines' | 'servers' | 'rush'>();
const releasePins = ref(true);

const problem = computed(() => workspace.problem!);
const progress = computed(() => {
  const started = problem.value.operations.filter(({ actual }) => actual);
  const done = started.filter(({ actual }) => actual!.isDone).length;
  return `${formatNumber(done)} done, ${formatNumber(started.length - done)} running, ${formatNumber(problem.value.open.length)} to do.`;
});
const price = computed(() => {
  if (replanning.stability === 0) return 'The best schedule, however much it differs.';
  const unit = problem.value.goal.measure === 'lateJobs' ? ' late jobs' : '';
  return `An operation moves only to gain ${formatObjective(workspace.plan.goal, replanning.stability)}${unit} or more.`;
});
</script>

<template>
  <ReplanChanges v-if="replanning.changes" :changes="replanning.changes" />
  <section>
    <div class="row">
      <h2 class="spacer numeric">Now: {{ workspace.dates.moment(problem.now) }}</h2>
      <UiButton size="small" :icon="Clock" @click="dialog = 'now'">Move now…</UiButton>
    </div>
    <p class="small muted">{{ progress }} Click a bar to record its progress.</p>
  </section>
  <section>
    <h2>What happened?</h2>
    <div class="row wrap">
      <UiButton size="small" :icon="Wrench" @click="dialog = 'machines'">Breakdown…</UiButton>
      <UiButton v-if="problem.servers.length > 0" size="small" :icon="UserX" @click="dialog = 'servers'"
        >Absence…</UiButton
      >
      <UiButton size="small" :icon="Zap" @click="dialog = 'rush'">Rush order…</UiButton>
    </div>
  </section>
  <section>
    <h2>How much may change?</h2>
    <UiSegmented v-model="replanning.disturbance" :options="DISTURBANCES" label="How much may change" />
    <p class="small muted">{{ price }}</p>
    <template v-if="replanning.overtaken.length > 0">
      <p class="small late">
        The pinned {{ replanning.overtaken.length > 1 ? 'starts' : 'start' }} of
        {{ listNames(replanning.overtaken.map(nameOf), 4) }} can no longer be kept.
      </p>
      <UiCheckbox v-model="releasePins" :label="replanning.overtaken.length > 1 ? 'Unpin them' : 'Unpin it'" />
    </template>
    <UiButton variant="primary" :icon="RefreshCw" :busy="runs.running" @click="replanning.replan(releasePins)"
      >Replan from here</UiButton
    >
  </section>
  <SearchProgress v-if="runs.running && !workspace.outOfDate" />
  <MoveNowDialog v-if="dialog === 'now'" @close="dialog = undefined" />
  <RushOrderDialog v-else-if="dialog === 'rush'" @close="dialog = undefined" />
  <ClosureDialog v-else-if="dialog" :list="dialog" @close="dialog = undefined" />
</template>

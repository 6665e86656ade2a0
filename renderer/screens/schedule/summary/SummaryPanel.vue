<script setup lang="ts">
import { Lightbulb } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { bottlenecksOf } from '../../../../solver/schedule/reports/bottleneck.ts';
import { finishingJob, lateJobsOf } from '../../../../solver/schedule/reports/placements.ts';
import { formatLength, formatNumber, formatPercent } from '../../../format/numbers.ts';
import { useRuns } from '../../../stores/runs.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiButton } from '../../../ui/index.ts';
import { bottleneckName } from '../reasons.ts';
import ShortList from '../ShortList.vue';
import { useScheduleView } from '../view.ts';
import CrewComparison from './CrewComparison.vue';
import RemediesDialog from './RemediesDialog.vue';
import SearchProgress from './SearchProgress.vue';

const workspace = useWorkspace();
const runs = useRuns();
const view = useScheduleView();
const askingForHelp = ref(false);

const lateJobs = computed(() => lateJobsOf(view.placements!));
const finishing = computed(() => finishingJob(view.placements!));
const bottleneck = computed(() => {
  if (!view.canExplain) return undefined;
  const { bottlenecks, of } = bottlenecksOf(view.placements!);
  const total = bottlenecks.reduce((sum, { minutes }) => sum + minutes, 0);
  const decided = of === 'finish' ? 'the finish time' : 'the late jobs';
  return (
    bottlenecks[0] && {
      name: bottleneckName(bottlenecks[0]),
      text: `accounts for ${formatPercent(bottlenecks[0].minutes / total)} of the work and waiting behind ${decided}.`,
    }
  );
});
</script>

<template>
  <SearchProgress v-if="!workspace.outOfDate" />
  <slot />
  <CrewComparison v-if="workspace.problem!.workers > 0 && !workspace.outOfDate" />
  <section v-if="bottleneck">
    <h2>Bottleneck</h2>
    <p>
      <strong>{{ bottleneck.name }}</strong> {{ bottleneck.text }}
    </p>
    <div class="row wrap">
      <UiButton size="small" :icon="Lightbulb" :disabled="runs.running" @click="askingForHelp = true"
        >What would help?</UiButton
      >
      <UiButton v-if="finishing" size="small" @click="view.selectJob(finishing, true)">Explain the finish</UiButton>
    </div>
  </section>
  <section v-if="lateJobs.length > 0">
    <h2>
      Late jobs <span class="muted numeric">{{ formatNumber(lateJobs.length) }}</span>
    </h2>
    <ShortList v-slot="{ item: { job, lateness } }" :items="lateJobs" label="Late jobs">
      <button title="Explain why it is late" @click="view.selectJob(job, true)">
        <span class="truncate"
          >{{ job.id }} <span class="small muted">{{ job.source.name ?? job.source.product }}</span></span
        >
        <span class="late">{{ formatLength(lateness) }}</span>
      </button>
    </ShortList>
  </section>
  <RemediesDialog v-if="askingForHelp" @close="askingForHelp = false" />
</template>

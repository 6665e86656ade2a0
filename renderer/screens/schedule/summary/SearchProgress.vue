<script setup lang="ts">
import { computed } from 'vue';
import { describeQuality, formatObjective, objectiveName } from '../../../format/goal.ts';
import { formatNumber } from '../../../format/numbers.ts';
import { useRuns } from '../../../stores/runs.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiBadge } from '../../../ui/index.ts';
import { BY_HAND } from '../editing.ts';
import TracePlot from './TracePlot.vue';

const workspace = useWorkspace();
const runs = useRuns();

const result = computed(() => workspace.result!);
const isWeighted = computed(() => {
  const { goal, jobs } = workspace.problem!;
  return ['tardiness', 'lateJobs', 'completion'].includes(goal.measure) && jobs.some(({ weight }) => weight !== 1);
});
/** A trace that ends on another value belongs to a run that has since been undone or edited. */
const showsTrace = computed(
  () =>
    runs.trace.some(({ objective, bound }) => objective !== bound) &&
    (runs.running || (result.value.method !== BY_HAND && runs.trace.at(-1)?.objective === result.value.objective)),
);
const quality = computed(() => {
  const { objective, certainty, method, seconds } = result.value;
  if (objective === undefined) return 'This schedule has no value under the present goal.';
  const claim = describeQuality(result.value) + (certainty === 'guarantee' ? '; the true value is at most this' : '');
  const origin =
    method === BY_HAND
      ? 'Arranged by hand'
      : `${runs.running ? 'Searching for' : 'Searched for'} ${formatNumber(seconds, 1)} s`;
  return method === BY_HAND && claim === 'the best found so far' ? `${origin}.` : `${origin}: ${claim}.`;
});

function format(value: number): string {
  return formatObjective(workspace.plan.goal, value, workspace.dates);
}
</script>

<template>
  <section aria-label="Goal">
    <div class="row">
      <h2 class="spacer">
        {{ objectiveName(workspace.plan.goal) }}<span v-if="isWeighted" class="muted weighted">, weighted</span>
      </h2>
      <UiBadge v-if="runs.running" tone="accent">Improving</UiBadge>
      <UiBadge v-else-if="result.status === 'optimal'" tone="good">Best possible</UiBadge>
    </div>
    <TracePlot v-if="showsTrace" :trace="runs.trace" :seconds="runs.current?.seconds" />
    <dl v-if="result.objective !== undefined" class="facts">
      <dt><i v-if="showsTrace" class="key" />This schedule</dt>
      <dd>
        <strong>{{ format(result.objective) }}</strong>
      </dd>
      <template v-if="result.bound !== undefined && result.status !== 'optimal'">
        <dt><i v-if="showsTrace" class="key bound" />None can beat</dt>
        <dd>{{ format(result.bound) }}</dd>
      </template>
    </dl>
    <p class="small muted">{{ quality }}</p>
    <p v-for="warning in result.warnings" :key="warning" class="small muted">{{ warning }}</p>
  </section>
</template>

<style scoped>
.weighted {
  font-weight: 400;
}

.key {
  display: inline-block;
  width: 14px;
  margin-right: 6px;
  border-top: 2px solid var(--series-1);
  vertical-align: middle;
}

.bound {
  border-top: 2px dotted var(--text-muted);
}
</style>

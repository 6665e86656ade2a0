<script setup lang="ts">
import { computed } from 'vue';
import { nameOf } from '../../../../solver/plan/names.ts';
import { lastPlacement, latenessOf, type Placement } from '../../../../solver/schedule/reports/placements.ts';
import { formatLength, formatNumber } from '../../../format/numbers.ts';
import { describeLateness, describeSpan } from '../../../gantt/describe.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiBadge } from '../../../ui/index.ts';
import { useScheduleView } from '../view.ts';

const { placement } = defineProps<{ placement: Placement }>();
const workspace = useWorkspace();
const view = useScheduleView();

const job = computed(() => placement.operation.job);
const late = computed(() => latenessOf(view.placements!, job.value) > 0);
const subject = computed(() => {
  const { name, product, quantity } = job.value.source;
  const family = workspace.problem!.families[placement.operation.family];
  const made = product && quantity !== undefined ? `${formatNumber(quantity)} × ${product}` : product;
  return [...new Set([name, made, family])]
    .filter((part) => part && part !== job.value.id && (part === made || part !== product))
    .join(' · ');
});

const facts = computed(() => {
  const { dates } = workspace;
  const { operation, machine, entry, activities, run } = placement;
  const visits = activities
    .slice(0, -1)
    .map((visit) => [
      visit.kind === 'setup' ? 'Changeover' : `Load ${workspace.problem!.families[visit.family] ?? ''}`,
      describeSpan(visit, dates),
    ]);
  const servers = [...new Set(activities.flatMap(({ server }) => server?.id ?? []))];
  const { release, due, weight } = job.value;
  return [
    ['Machine', [machine.id, ...servers].join(', with ')],
    ...visits,
    ['Run', describeSpan(run, dates)],
    !operation.actual && ['Run time', formatLength(machine.working.worked(run.from, run.to))],
    operation.actual?.isDone === false && ['Still to do', formatLength(operation.source.actual!.remaining ?? 0)],
    entry.workers && ['Workers', formatNumber(entry.workers)],
    release > 0 && ['Released', dates.moment(release)],
    due < Infinity && ['Due', dates.moment(due)],
    weight !== 1 && ['Weight', formatNumber(weight)],
  ].filter((fact): fact is string[] => Array.isArray(fact));
});
</script>

<template>
  <section aria-label="Selected operation">
    <div>
      <div class="row wrap">
        <h2 class="spacer title">{{ nameOf(placement.operation) }}</h2>
        <UiBadge v-if="placement.operation.actual" :tone="placement.operation.actual.isDone ? 'neutral' : 'accent'">
          {{ placement.operation.actual.isDone ? 'Done' : 'Running' }}
        </UiBadge>
        <UiBadge v-if="job.due < Infinity" :tone="late ? 'danger' : 'good'">
          {{ describeLateness({ late, lateness: lastPlacement(view.placements!, job)!.run.to - job.due }) }}
        </UiBadge>
      </div>
      <p class="small muted">{{ subject }}</p>
    </div>
    <dl class="facts">
      <template v-for="([name, value], index) in facts" :key="index">
        <dt>{{ name }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
    <slot />
  </section>
</template>

<style scoped>
h2.title {
  flex-basis: auto;
  font-size: var(--text-large);
}
</style>

<script setup lang="ts">
import { computed, onBeforeUnmount, ref, watchEffect } from 'vue';
import { nameOf } from '../../../../solver/plan/names.ts';
import type { Operation } from '../../../../solver/plan/problem.ts';
import type { Move, ScheduleChanges } from '../../../../solver/schedule/reports/changes.ts';
import { latenessOf } from '../../../../solver/schedule/reports/placements.ts';
import { formatCount, formatLength } from '../../../format/numbers.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiCheckbox } from '../../../ui/index.ts';
import ShortList from '../ShortList.vue';
import { useScheduleView } from '../view.ts';

const { changes } = defineProps<{ changes: ScheduleChanges }>();
const workspace = useWorkspace();
const view = useScheduleView();
const onChart = ref(false);

const placed = computed(() => [
  ...changes.added.map((operation) => ({
    operation,
    text: `new, on ${view.placements!.byOperation[operation.index]!.machine.id}`,
  })),
  ...changes.moved.map((move) => ({ operation: move.operation, text: describeMove(move) })),
]);

function describeMove({ before, after }: Move): string {
  if (before.machine !== after.machine) return `${before.machine} → ${after.machine}`;
  return before.start === after.start
    ? 'after another job'
    : `${workspace.dates.moment(before.start)} → ${workspace.dates.moment(after.start)}`;
}

function show(operation: Operation): void {
  view.selection = [operation.index];
  view.reveal(operation);
}

watchEffect(() => (view.spotlight = onChart.value ? placed.value.map(({ operation }) => operation.job.id) : undefined));
onBeforeUnmount(() => (view.spotlight = undefined));
</script>

<template>
  <section aria-label="What the replan changed">
    <div class="row">
      <h2 class="spacer">{{ formatCount(changes.moved.length, 'operation') }} moved</h2>
      <UiCheckbox v-if="placed.length > 0" v-model="onChart" class="small" label="Show on chart" />
    </div>
    <ShortList v-if="placed.length > 0" v-slot="{ item }" :items="placed" :first="5" label="Moved operations">
      <button @click="show(item.operation)">
        <span class="truncate">{{ nameOf(item.operation) }}</span>
        <span class="small muted">{{ item.text }}</span>
      </button>
    </ShortList>
    <h2>{{ changes.becameLate.length > 0 ? formatCount(changes.becameLate.length, 'job') : 'No job' }} became late</h2>
    <ShortList
      v-if="changes.becameLate.length > 0"
      v-slot="{ item }"
      :items="changes.becameLate"
      :first="5"
      label="Jobs that became late"
    >
      <button title="Explain why it is late" @click="view.selectJob(item, true)">
        <span class="truncate">{{ item.id }}</span>
        <span class="late">{{ formatLength(latenessOf(view.placements!, item)) }}</span>
      </button>
    </ShortList>
    <p v-if="changes.cameOnTime.length > 0" class="small muted">
      {{ formatCount(changes.cameOnTime.length, 'job') }} came on time.
    </p>
  </section>
</template>

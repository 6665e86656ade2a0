<script setup lang="ts">
import { computed } from 'vue';
import type { Operation } from '../../../../solver/plan/problem.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import ShortList from '../ShortList.vue';
import { useScheduleView } from '../view.ts';

const { operation } = defineProps<{ operation: Operation }>();
const workspace = useWorkspace();
const view = useScheduleView();

const route = computed(() =>
  operation.job.operations.flatMap(({ index }) => view.placements!.byOperation[index] ?? []),
);
</script>

<template>
  <section>
    <h2>Route</h2>
    <ShortList v-slot="{ item }" :items="route" label="Route">
      <button :aria-current="item.operation === operation" @click="view.select(item.operation)">
        <span class="truncate"
          >{{ item.operation.id }} <span class="muted">on {{ item.machine.id }}</span></span
        >
        <span class="muted">{{ workspace.dates.moment(item.run.from) }}</span>
      </button>
    </ShortList>
  </section>
</template>

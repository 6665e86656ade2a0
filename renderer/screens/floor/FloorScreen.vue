<script setup lang="ts">
import { ChartGantt, Send, TriangleAlert } from 'lucide-vue-next';
import { computed } from 'vue';
import { readPlacements } from '../../../solver/schedule/reports/placements.ts';
import { useDispatching } from '../../later/dispatch/dispatching.ts';
import WhatStartsNext from '../../later/dispatch/WhatStartsNext.vue';
import { useNavigation } from '../../stores/navigation.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiEmpty, UiScreen } from '../../ui/index.ts';
import FloorBoard from './FloorBoard.vue';

const workspace = useWorkspace();
const navigation = useNavigation();

const released = computed(() => workspace.scenarios.find(({ id }) => id === workspace.plant?.releasedId));
const isReleased = computed(() => workspace.plant?.releasedId === workspace.scenario?.id);
const dispatching = useDispatching();
const placements = computed(() => {
  const schedule = dispatching.value?.schedule ?? workspace.result?.schedule;
  return workspace.problem && schedule && readPlacements(workspace.problem, schedule);
});
const release = (): Promise<void> => workspace.release(workspace.scenario!.id);
</script>

<template>
  <UiScreen flush>
    <h1 class="visually-hidden">Floor</h1>
    <FloorBoard v-if="isReleased && placements" :placements :follows-policy="dispatching !== undefined">
      <WhatStartsNext
        v-if="dispatching"
        :step="dispatching.step"
        :promise="dispatching.promise"
        :has-left-policy="dispatching.hasLeftPolicy"
      />
    </FloorBoard>
    <UiEmpty
      v-else-if="released && !isReleased"
      :icon="Send"
      :title="`The floor works to “${released.name}”`"
      :text="`You have “${workspace.scenario?.name}” open, which is not released.`"
    >
      <UiButton variant="primary" @click="workspace.open(released.id)">Open “{{ released.name }}”</UiButton>
      <UiButton v-if="placements" @click="release">Release “{{ workspace.scenario?.name }}” instead</UiButton>
    </UiEmpty>
    <UiEmpty
      v-else-if="placements"
      :icon="Send"
      title="Nothing is released to the floor yet"
      text="Release a scenario, and each machine and server sees what to do now and next, and records what is done."
    >
      <UiButton variant="primary" @click="release">Release “{{ workspace.scenario?.name }}”</UiButton>
    </UiEmpty>
    <UiEmpty
      v-else
      :icon="workspace.result?.schedule ? TriangleAlert : ChartGantt"
      title="There is no schedule to work to"
      :text="
        workspace.result?.schedule
          ? 'The plan’s data needs correcting first.'
          : 'The floor sees a scenario once it has a schedule and is released.'
      "
    >
      <UiButton variant="primary" @click="navigation.go('schedule')">Go to the schedule</UiButton>
    </UiEmpty>
  </UiScreen>
</template>

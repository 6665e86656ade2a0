<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import { decidesSchedule } from '../../../solver/plan/defaults.ts';
import PolicyNote from '../../later/PolicyNote.vue';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiScreen } from '../../ui/index.ts';
import NoSchedule from './NoSchedule.vue';
import ScheduleBoard from './ScheduleBoard.vue';
import { useScheduleView } from './view.ts';

const CommitmentView = defineAsyncComponent(() => import('../../later/CommitmentView.vue'));

const workspace = useWorkspace();
const view = useScheduleView();
</script>

<template>
  <CommitmentView v-if="!decidesSchedule(workspace.plan)" />
  <UiScreen v-else flush>
    <h1 class="visually-hidden">Schedule</h1>
    <ScheduleBoard v-if="view.placements?.problem.jobs.length"><PolicyNote /></ScheduleBoard>
    <NoSchedule v-else />
  </UiScreen>
</template>

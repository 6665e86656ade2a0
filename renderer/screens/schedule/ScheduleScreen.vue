<script setup lang="ts">
import { UiScreen } from '../../ui/index.ts';
import NoSchedule from './NoSchedule.vue';
import ScheduleBoard from './ScheduleBoard.vue';
import { useScheduleView } from './view.ts';

const view = useScheduleView();
</script>

<template>
  <UiScreen flush>
    <h1 class="visually-hidden">Schedule</h1>
    <!-- A commitment's answer takes the place of the board. A recourse panel goes in the board's slot, atop its summary. -->
    <ScheduleBoard v-if="view.placements?.problem.jobs.length" />
    <NoSchedule v-else />
  </UiScreen>
</template>

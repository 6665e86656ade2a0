<script setup lang="ts">
import { readPlacements } from '../../solver/schedule/reports/placements.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { rangeOf, type Paper, type PrintChoice, type PrintContext } from './options.ts';
import PrintedChart from './PrintedChart.vue';
import PrintedLists from './PrintedLists.vue';

const { choice, context, paper } = defineProps<{ choice: PrintChoice; context: PrintContext; paper: Paper }>();
const { problem, result } = useWorkspace();

const placements = readPlacements(problem!, result!.schedule!);
const range = rangeOf(placements, choice.range, context.window);
</script>

<template>
  <div class="printed" :class="`${paper.toLowerCase()}-${choice.pages === 'chart' ? 'landscape' : 'portrait'}`">
    <PrintedChart
      v-if="choice.pages === 'chart'"
      :placements
      :range
      :paper
      :page-per-day="choice.pagePerDay"
      :colour-by="context.colourBy"
    />
    <PrintedLists v-else :placements :range :only="choice.only" />
  </div>
</template>

<style src="./printed.css"></style>

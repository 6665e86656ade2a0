<script setup lang="ts">
import type { Problem } from '../../../../solver/plan/problem.ts';
import type { StressReport } from '../../../../solver/risk/stress.ts';
import { MEASURE_NAMES } from '../../../format/goal.ts';
import { UiCard } from '../../../ui/index.ts';
import JobLink from '../JobLink.vue';
import { changeWords, mishapWords } from '../words.ts';

defineProps<{ problem: Problem; report: StressReport }>();
</script>

<template>
  <UiCard title="What hurts most" hint="What each overrun or delay would do, if it alone came in full.">
    <table v-if="report.hazards.length > 0" class="table" aria-label="What hurts most">
      <thead>
        <tr>
          <th scope="col">If</th>
          <th v-if="report.measure !== 'makespan'" scope="col" class="numeric">{{ MEASURE_NAMES[report.measure] }}</th>
          <th scope="col" class="numeric">Finish</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(hazard, index) in report.hazards" :key="index">
          <th scope="row"><JobLink :job="hazard.job" /> {{ mishapWords(problem, hazard) }}</th>
          <td v-if="report.measure !== 'makespan'" class="numeric">{{ changeWords(report.measure, hazard.harm) }}</td>
          <td class="numeric">{{ changeWords('makespan', hazard.makespan) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">No single overrun or delay moves any job.</p>
  </UiCard>
</template>

<style scoped>
.numeric {
  white-space: nowrap;
}
</style>

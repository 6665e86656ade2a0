<script setup lang="ts">
import { computed } from 'vue';
import { operationsOf } from '../../../solver/plan/defaults.ts';
import { formatCount } from '../../format/numbers.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import EditLinks from '../parts/EditLinks.vue';

const workspace = useWorkspace();
const counts = computed(() => {
  const levels = (workspace.plan.jobs ?? []).map((job) =>
    Math.max(...operationsOf(job).map((step) => step.durationByLevel?.length ?? 1)),
  );
  return [...Map.groupBy(levels, (level) => level)].sort(([one], [other]) => other - one);
});
</script>

<template>
  <div class="stack">
    <p class="muted">
      Give a job that matters more a longer run at each further level. Lesser jobs fill that margin, and are dropped
      only if it is really used.
    </p>
    <table class="table" aria-label="Jobs by criticality">
      <tbody>
        <tr v-for="([level, jobs], rank) in counts" :key="level">
          <th scope="row">
            Level {{ level }} <span class="small muted">{{ rank === 0 ? 'always on time' : 'may be dropped' }}</span>
          </th>
          <td class="numeric">{{ formatCount(jobs.length, 'job') }}</td>
        </tr>
      </tbody>
    </table>
    <EditLinks :links="[{ label: 'Jobs', screen: 'jobs' }]" />
  </div>
</template>

<script setup lang="ts">
import { computed } from 'vue';
import type { Activity, Placement } from '../../../solver/schedule/reports/placements.ts';
import { describeSpan } from '../../gantt/describe.ts';
import { describeProduct, describeTask } from '../../print/task-words.ts';
import { useWorkspace } from '../../stores/workspace.ts';

const { placement, activities, forServer } = defineProps<{
  title: string;
  placement: Placement;
  activities: Activity[];
  forServer: boolean;
}>();
const workspace = useWorkspace();

const due = computed(() => placement.operation.job.due);
</script>

<template>
  <section class="task-card" :aria-label="title">
    <div class="row">
      <h3 class="spacer muted">{{ title }}</h3>
      <span v-if="due < Infinity" class="muted numeric">Due {{ workspace.dates.moment(due) }}</span>
    </div>
    <div>
      <p class="job">{{ forServer ? `${placement.machine.id} · ` : '' }}{{ placement.entry.job }}</p>
      <p class="product">{{ describeProduct(placement) }}</p>
    </div>
    <dl class="spacer">
      <div v-for="(activity, index) in activities" :key="index">
        <dt>
          {{ describeTask(workspace.problem!, activity) }}
          <span v-if="activity.server && !forServer" class="muted">with {{ activity.server.id }}</span>
        </dt>
        <dd class="numeric">{{ describeSpan(activity, workspace.dates) }}</dd>
      </div>
    </dl>
    <slot />
  </section>
</template>

<style scoped>
.job {
  font-size: 40px;
  font-weight: 650;
  line-height: 1.15;
  letter-spacing: -0.025em;
}

.product {
  font-size: 22px;
}

dl > div {
  display: flex;
  justify-content: space-between;
  gap: 16px;
  padding: 8px 0;
  border-top: 1px solid var(--border);
  font-size: 18px;
}

dd {
  flex: none;
  font-weight: 600;
}
</style>

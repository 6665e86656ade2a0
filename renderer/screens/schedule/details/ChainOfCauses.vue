<script setup lang="ts">
import { computed } from 'vue';
import type { Explanation, Reason } from '../../../../solver/schedule/reports/explain.ts';
import { finishingJob, latenessOf } from '../../../../solver/schedule/reports/placements.ts';
import { formatLength } from '../../../format/numbers.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiCheckbox } from '../../../ui/index.ts';
import { bottleneckName, describeReason } from '../reasons.ts';
import ShortList from '../ShortList.vue';
import { useScheduleView } from '../view.ts';

const { explanation } = defineProps<{ explanation: Explanation }>();
const workspace = useWorkspace();
const view = useScheduleView();

const title = computed(() => {
  if (latenessOf(view.placements!, explanation.job) > 0) return 'Why it is late';
  return finishingJob(view.placements!) === explanation.job ? 'What sets the finish' : 'What sets its end';
});

function show(reason: Reason): void {
  view.showsChain = true;
  view.reveal(('placements' in reason ? reason.placements[0] : reason.waiter.placement).operation);
}
</script>

<template>
  <section aria-label="Explanation">
    <div class="row">
      <h2 class="spacer">{{ title }}</h2>
      <UiCheckbox v-model="view.showsChain" class="small" label="Show on chart" />
    </div>
    <p v-if="explanation.bottlenecks.length > 1" class="small muted">
      The bottleneck is {{ bottleneckName(explanation.bottlenecks[0]) }}, with
      {{ formatLength(explanation.bottlenecks[0].minutes) }} of this chain.
    </p>
    <ShortList v-slot="{ item, index }" :items="explanation.reasons" :first="10" label="Chain of causes">
      <button class="small" @click="show(item)">
        <span class="reason"
          ><b aria-hidden="true">{{ index + 1 }}</b
          >{{ describeReason(item, workspace.dates) }}</span
        >
      </button>
    </ShortList>
  </section>
</template>

<style scoped>
.reason {
  display: flex;
  align-items: flex-start;
  gap: 8px;
}

b {
  flex: none;
  min-width: 17px;
  padding: 0 3px;
  border-radius: 9px;
  font-size: 10px;
  font-weight: 600;
  line-height: 17px;
  text-align: center;
  color: var(--accent);
  background: var(--accent-soft);
}
</style>

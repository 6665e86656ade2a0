<script setup lang="ts">
import { Check, Play } from 'lucide-vue-next';
import { computed } from 'vue';
import { nameOf } from '../../../solver/plan/names.ts';
import { isServer, type Placements } from '../../../solver/schedule/reports/placements.ts';
import { formatNumber } from '../../format/numbers.ts';
import { describeProduct, describeTask } from '../../print/task-words.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiField } from '../../ui/index.ts';
import FormDialog from '../schedule/FormDialog.vue';
import MomentInput from '../schedule/MomentInput.vue';
import { workAt, type Station } from './station.ts';
import TaskCard from './TaskCard.vue';
import { useRecording } from './useRecording.ts';

const { placements, station } = defineProps<{ placements: Placements; station: Station }>();
const workspace = useWorkspace();
const { asking, record, answer } = useRecording(() => placements);

const MOST_LATER = 6;
const forServer = computed(() => isServer(station));
const work = computed(() => workAt(placements, station));
const next = computed(() => work.value.coming.at(0));
const later = computed(() => work.value.coming.slice(1));
const obstacle = computed(() => {
  const { running } = work.value;
  if (running) return `After ${running.entry.job} is done`;
  const ahead = next.value?.placement.activities[0].previous?.placement;
  if (ahead && !ahead.operation.actual) return `After ${ahead.entry.job} has run`;
  const earlier = next.value?.placement.operation.predecessors.find(({ actual }) => !actual?.isDone);
  return earlier && `Waits for ${nameOf(earlier)}`;
});
</script>

<template>
  <div class="cards">
    <TaskCard
      v-if="work.running"
      class="current"
      title="Now"
      :placement="work.running"
      :activities="[work.running.run]"
      :for-server
    >
      <UiButton class="touch" variant="primary" size="large" :icon="Check" @click="record(work.running, 'done')"
        >Done</UiButton
      >
    </TaskCard>
    <section v-else class="task-card idle" aria-label="Now">
      <h3 class="muted">Now</h3>
      <p class="muted">
        {{ forServer && next ? `Nothing is running on ${next.placement.machine.id}` : 'Nothing is running' }}
      </p>
    </section>
    <TaskCard v-if="next" :class="{ current: !work.running }" title="Next" v-bind="next" :for-server>
      <UiButton v-if="obstacle" class="touch" size="large" disabled>{{ obstacle }}</UiButton>
      <UiButton
        v-else
        class="touch"
        variant="primary"
        size="large"
        :icon="Play"
        @click="record(next.placement, 'started')"
      >
        {{ next.placement.activities.length > 1 ? 'Start the run' : 'Start' }}
      </UiButton>
    </TaskCard>
    <section v-else class="task-card idle" aria-label="Next">
      <h3 class="muted">Next</h3>
      <p class="muted">Nothing more is planned</p>
    </section>
  </div>
  <section v-if="later.length > 0" class="task-card later" aria-label="Then">
    <h3 class="muted">Then</h3>
    <table class="table">
      <tbody>
        <tr v-for="({ placement, activities }, index) in later.slice(0, MOST_LATER)" :key="index">
          <td class="when">{{ workspace.dates.moment(activities[0].from) }}</td>
          <th scope="row">
            <strong>{{ forServer ? `${placement.machine.id} · ` : '' }}{{ placement.entry.job }}</strong>
          </th>
          <td>{{ describeProduct(placement) }}</td>
          <td class="muted">{{ describeTask(placements.problem, activities[0]) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="later.length > MOST_LATER" class="muted">and {{ formatNumber(later.length - MOST_LATER) }} more</p>
  </section>
  <FormDialog
    v-if="asking"
    :title="`When did ${asking.placement.entry.job} ${asking.state === 'done' ? 'end' : 'start'}?`"
    description="This PC’s clock is far from the dates of this schedule, so it cannot tell."
    action="Record"
    :error="asking.refusal"
    @submit="answer"
    @close="asking = undefined"
  >
    <UiField label="Time"><MomentInput v-model="asking.time" /></UiField>
  </FormDialog>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(380px, 1fr));
  gap: 16px;
}

.task-card {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 20px 24px;
  border: 1px solid var(--border);
  border-radius: 14px;
  background: var(--surface);
  overflow-wrap: anywhere;
}

:deep(h3) {
  font-size: 14px;
  letter-spacing: 0.06em;
  text-transform: uppercase;
}

.current {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}

.idle > p {
  margin: auto;
  font-size: 24px;
}

.task-card .touch {
  height: 64px;
  border-radius: 12px;
  font-size: 22px;
}

.later {
  gap: 4px;
  padding-bottom: 12px;
  font-size: 18px;
}

.when {
  padding-left: 0;
  font-variant-numeric: tabular-nums;
}
</style>

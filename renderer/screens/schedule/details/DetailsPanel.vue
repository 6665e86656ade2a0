<script setup lang="ts">
import { MousePointerClick } from 'lucide-vue-next';
import { formatCount } from '../../../format/numbers.ts';
import { UiEmpty } from '../../../ui/index.ts';
import { useScheduleView } from '../view.ts';
import ChainOfCauses from './ChainOfCauses.vue';
import JobRoute from './JobRoute.vue';
import OperationActions from './OperationActions.vue';
import OperationFacts from './OperationFacts.vue';
import PinBoxes from './PinBoxes.vue';

const emit = defineEmits<{ move: [] }>();
const view = useScheduleView();
</script>

<template>
  <UiEmpty
    v-if="view.selected.length === 0"
    :icon="MousePointerClick"
    title="Nothing selected"
    text="Click a bar to see its times, pin it, record its progress or learn what holds it up."
  />
  <section v-else-if="view.selected.length > 1">
    <h2>{{ formatCount(view.selected.length, 'operation') }} selected</h2>
    <PinBoxes :placements="view.selected" />
  </section>
  <template v-else>
    <OperationFacts :placement="view.selected[0]">
      <OperationActions :key="view.selection[0]" :placement="view.selected[0]" @move="emit('move')" />
    </OperationFacts>
    <ChainOfCauses v-if="view.explanation" :key="view.explanation.job.id" :explanation="view.explanation" />
    <JobRoute v-if="view.selected[0].operation.job.operations.length > 1" :operation="view.selected[0].operation" />
  </template>
</template>

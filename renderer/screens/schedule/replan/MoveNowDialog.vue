<script setup lang="ts">
import { ref } from 'vue';
import { advanceAsPlanned, earliestNow, moveNow } from '../../../../solver/schedule/editing/progress.ts';
import { mainCalendar, shiftsIn } from '../../../../solver/time/periods.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiButton, UiCheckbox, UiField } from '../../../ui/index.ts';
import { changePlan } from '../editing.ts';
import FormDialog from '../FormDialog.vue';
import MomentInput from '../MomentInput.vue';
import { useScheduleView } from '../view.ts';
import { clockTime } from './clock-time.ts';

const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const problem = workspace.problem!;

const WEEK = 7 * 1440;
const nextShift = shiftsIn(mainCalendar(problem), problem.clock, { from: problem.now, to: problem.now + WEEK }).find(
  ({ from }) => from > problem.now,
);
const choices = [
  { label: 'This PC’s time', time: clockTime(useScheduleView().placements!) },
  { label: 'Next shift', time: nextShift?.from },
  { label: 'An hour on', time: problem.now + 60 },
].filter((choice): choice is { label: string; time: number } => choice.time !== undefined);

const now = ref(choices[0].time);
const asPlanned = ref(true);
const error = ref<string>();

function submit(): void {
  const earliest = earliestNow(problem);
  if (now.value < earliest)
    return void (error.value = `Work is recorded up to ${workspace.dates.moment(earliest)}, so now cannot be earlier.`);
  const advances = asPlanned.value && now.value > problem.now;
  changePlan(
    'Move now',
    advances ? advanceAsPlanned(problem, workspace.result!.schedule!, now.value) : moveNow(problem, now.value),
  );
  emit('close');
}
</script>

<template>
  <FormDialog
    title="Move now"
    description="Nothing that has not started will be planned before this time."
    action="Move now"
    :error
    @submit="submit"
    @close="emit('close')"
  >
    <UiField label="It is now"><MomentInput v-model="now" /></UiField>
    <div class="row">
      <UiButton v-for="{ label, time } in choices" :key="label" size="small" @click="now = time">{{ label }}</UiButton>
    </div>
    <UiCheckbox v-model="asPlanned" label="Work until then went as scheduled" :disabled="now <= problem.now" />
    <p class="small muted">
      {{
        asPlanned && now > problem.now
          ? 'It is marked as done or running, changeovers under way included. Correct any exception afterwards, from its bar.'
          : 'Only what is already recorded counts as started or done.'
      }}
    </p>
  </FormDialog>
</template>

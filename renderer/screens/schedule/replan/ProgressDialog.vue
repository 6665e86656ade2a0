<script setup lang="ts">
import { computed, ref } from 'vue';
import { runTime } from '../../../../solver/plan/lengths.ts';
import { nameOf } from '../../../../solver/plan/names.ts';
import type { Placement } from '../../../../solver/schedule/reports/placements.ts';
import { clearProgress, recordProgress, type Recorded } from '../../../../solver/schedule/editing/progress.ts';
import { formatLength } from '../../../format/numbers.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiField, UiNumber, UiSegmented } from '../../../ui/index.ts';
import { changePlan } from '../editing.ts';
import FormDialog from '../FormDialog.vue';
import MomentInput from '../MomentInput.vue';

const { placement } = defineProps<{ placement: Placement }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();

const STATES = [
  { value: 'open', label: 'Not started' },
  { value: 'started', label: 'Started' },
  { value: 'partly', label: 'Partly done' },
  { value: 'done', label: 'Done' },
] as const;

const { operation, machine, entry, run } = placement;
const { now } = workspace.problem!;
const whole = runTime(operation, machine, entry.workers);
const state = ref<(typeof STATES)[number]['value']>(
  !operation.actual ? 'started' : operation.actual.isDone ? 'done' : 'partly',
);
const start = ref(run.from);
const end = ref(run.to);
const remaining = ref<number | undefined>(operation.source.actual?.remaining ?? Math.round(whole / 2));
const error = ref<string>();

const latest = computed(() =>
  state.value === 'open' ? now : Math.max(now, state.value === 'done' ? end.value : start.value),
);
const percentDone = computed({
  get: () =>
    remaining.value === undefined || whole === 0
      ? undefined
      : Math.max(0, Math.round(100 * (1 - remaining.value / whole))),
  set: (percent) => (remaining.value = percent === undefined ? undefined : (whole * (100 - percent)) / 100),
});

function recorded(): Recorded {
  const problem = workspace.problem!;
  if (state.value === 'open') return clearProgress(problem, placement.operation);
  return recordProgress(problem, placement, {
    start: start.value,
    end: state.value === 'done' ? end.value : undefined,
    remaining: state.value === 'partly' ? remaining.value : undefined,
  });
}

function submit(): void {
  const outcome = recorded();
  error.value = outcome.refusal;
  if (outcome.refusal !== undefined) return;
  emit('close');
  changePlan(`Progress of ${nameOf(operation)}`, outcome.plan);
}
</script>

<template>
  <FormDialog
    :title="`Progress of ${nameOf(operation)}`"
    :description="`On ${machine.id}, planned to take ${formatLength(whole)}.`"
    action="Record"
    :error
    @submit="submit"
    @close="emit('close')"
  >
    <UiSegmented v-model="state" :options="STATES" label="State" />
    <UiField v-if="state !== 'open'" label="Started at"><MomentInput v-model="start" /></UiField>
    <UiField v-if="state === 'done'" label="Ended at"><MomentInput v-model="end" /></UiField>
    <div v-if="state === 'partly'" class="row">
      <UiField class="spacer" label="Share done"
        ><UiNumber v-model="percentDone" :min="0" :max="100" unit="%"
      /></UiField>
      <UiField class="spacer" :label="`Left at ${workspace.dates.moment(latest)}`"
        ><UiNumber v-model="remaining" :min="0" unit="min"
      /></UiField>
    </div>
    <p v-if="latest > now" class="small muted">This moves “now” forward to {{ workspace.dates.moment(latest) }}.</p>
  </FormDialog>
</template>

<script setup lang="ts">
import { ref } from 'vue';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiField, UiNumber, UiSelect } from '../../../ui/index.ts';
import FormDialog from '../FormDialog.vue';
import MomentInput from '../MomentInput.vue';
import { useScheduleView } from '../view.ts';

const { list } = defineProps<{ list: 'machines' | 'servers' }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();

const words = {
  machines: { name: 'Breakdown', title: 'Add a breakdown', who: 'Machine', hours: 3 },
  servers: { name: 'Absent', title: 'Add an absence', who: 'Who', hours: 8 },
}[list];

const problem = workspace.problem!;
const options = problem[list].map(({ id }) => ({ value: id, label: id }));
const id = ref((list === 'machines' && useScheduleView().selected[0]?.machine.id) || options[0].value);
const from = ref(problem.now);
const hours = ref<number | undefined>(words.hours);
const error = ref<string>();

function submit(): void {
  if (!hours.value) return void (error.value = 'Say for how many hours.');
  const { clock } = problem;
  const closure = {
    name: words.name,
    from: clock.toInstant(from.value),
    to: clock.toInstant(from.value + hours.value * 60),
  };
  workspace.edit(words.title, ({ plan }) => {
    const resource = plan[list]!.find((each) => each.id === id.value)!;
    resource.closed = [...(resource.closed ?? []), closure];
  });
  emit('close');
}
</script>

<template>
  <FormDialog :title="words.title" action="Add" :error @submit="submit" @close="emit('close')">
    <UiField :label="words.who"><UiSelect v-model="id" :options /></UiField>
    <UiField label="From"><MomentInput v-model="from" /></UiField>
    <UiField label="For" :hint="hours ? `Back ${workspace.dates.moment(from + hours * 60)}` : undefined">
      <UiNumber v-model="hours" :min="0" unit="hours" />
    </UiField>
  </FormDialog>
</template>

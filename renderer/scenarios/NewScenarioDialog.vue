<script setup lang="ts">
import { ref, useId } from 'vue';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiButton, UiDialog, UiField, UiInput, UiSelect } from '../ui/index.ts';
import { plantDifferences } from './differences/plant.ts';
import { updatedFromPlant } from './plant-copy.ts';

const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const navigation = useNavigation();
const form = useId();
const name = ref('');
const note = ref('');
const source = ref<'copy' | 'withoutJobs' | 'plant'>('copy');
const isBusy = ref(false);

const differsFromPlant = plantDifferences(workspace.plantContent, workspace.content).length > 0;
const sources = [
  { value: 'copy', label: `A copy of “${workspace.scenario?.name}”` },
  { value: 'withoutJobs', label: 'The same machines and goal, with no jobs' },
  ...(differsFromPlant ? [{ value: 'plant', label: 'The plant’s saved data, with no jobs' } as const] : []),
] as const;

async function create(): Promise<void> {
  const { now, ...own } = workspace.plan;
  const { outcomes, ...goal } = own.goal ?? {};
  const plan = { ...own, goal, jobs: [] };
  const { plantContent } = workspace;
  const contents = {
    copy: {},
    withoutJobs: { plan },
    plant: { plan: updatedFromPlant(plan, plantContent.plan), catalog: plantContent.catalog },
  };
  isBusy.value = true;
  try {
    await workspace.createScenario({
      name: name.value.trim() || 'What-if',
      note: note.value.trim(),
      ...contents[source.value],
    });
  } finally {
    isBusy.value = false;
  }
  if (source.value !== 'copy') navigation.go('jobs');
  emit('close');
}
</script>

<template>
  <UiDialog
    title="New what-if"
    description="A scenario of its own: nothing that you change in it touches any other."
    @close="emit('close')"
  >
    <form :id="form" class="stack" @submit.prevent="create">
      <UiField label="Name"><UiInput v-model="name" live placeholder="With a third setter" /></UiField>
      <UiField label="Start from"><UiSelect v-model="source" :options="sources" /></UiField>
      <UiField label="Note"><UiInput v-model="note" live placeholder="Optional" /></UiField>
    </form>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" :form variant="primary" :busy="isBusy">Create scenario</UiButton>
    </template>
  </UiDialog>
</template>

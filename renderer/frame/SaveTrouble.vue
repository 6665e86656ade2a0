<script setup lang="ts">
import { computed } from 'vue';
import { api, connected, DISCONNECTED, onEvent } from '../host/api.ts';
import { useDocuments } from '../stores/documents.ts';
import { useHistory } from '../stores/history.ts';
import { useSelection } from '../stores/selection.ts';
import { toast, UiBanner, UiButton } from '../ui/index.ts';

const documents = useDocuments();
const history = useHistory();
const selection = useSelection();
const failure = computed(() => documents.failed?.failure.value);

onEvent('warning', (text) => toast(text, { tone: 'warning' }));

async function discard(): Promise<void> {
  const document = documents.failed!;
  history.forget(document.id);
  await document.discard();
  if (document.failure.value?.code === 'missing') documents.drop(document.id);
}

async function keepBoth(): Promise<void> {
  const { id, content } = documents.failed!;
  const original = await api.scenarios.find({ id });
  const { plantId, name } = original ?? selection.scenario!;
  const copy = await api.scenarios.create({ plantId, parentId: original?.id, name: `${name}, my version`, content });
  await discard();
  await selection.open(copy.id);
}
</script>

<template>
  <UiBanner v-if="!connected" class="trouble no-print" tone="danger">{{ DISCONNECTED }}</UiBanner>
  <UiBanner v-else-if="failure" class="trouble no-print" tone="danger">
    <strong>Your last change is on screen, but not saved.</strong> {{ failure.message }}
    <template #actions>
      <UiButton v-if="failure.code === 'conflict' || failure.code === 'missing'" size="small" @click="keepBoth"
        >Keep mine as a new scenario</UiButton
      >
      <UiButton v-else size="small" @click="documents.failed?.sync()">Try again</UiButton>
      <UiButton size="small" @click="discard">Discard my change</UiButton>
    </template>
  </UiBanner>
</template>

<style scoped>
.trouble {
  border-radius: 0;
}
</style>

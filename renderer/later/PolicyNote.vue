<script setup lang="ts">
import { computed } from 'vue';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiBanner, UiButton } from '../ui/index.ts';
import { type LaterQuestion, laterQuestionOf } from './questions.ts';

const NOTES: Partial<Record<LaterQuestion, { text: string; action: string }>> = {
  dispatch: {
    text: 'This is the day at planned times. What really starts next depends on how jobs turn out.',
    action: 'Show the policy',
  },
  swaps: {
    text: 'This is the order to publish. Pairs may still swap once the real times are known.',
    action: 'Show the swaps',
  },
  criticality: {
    text: 'Starts are fixed. A job under another’s margin is dropped if that one overruns.',
    action: 'Show what drops',
  },
};

const workspace = useWorkspace();
const navigation = useNavigation();
const note = computed(() => {
  const question = laterQuestionOf(workspace.plan);
  return question && NOTES[question];
});
</script>

<template>
  <UiBanner v-if="note" tone="accent">
    <p>{{ note.text }}</p>
    <p class="no-print" style="margin-top: 8px">
      <UiButton size="small" @click="navigation.go('risk', { view: 'later' })">{{ note.action }}</UiButton>
    </p>
  </UiBanner>
</template>

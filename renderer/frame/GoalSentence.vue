<script setup lang="ts">
import { ChevronDown } from 'lucide-vue-next';
import { computed, defineAsyncComponent, ref } from 'vue';
import { goalWords } from '../goal/words.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiPopover } from '../ui/index.ts';

const GoalEditor = defineAsyncComponent(() => import('../goal/GoalEditor.vue'));

const workspace = useWorkspace();
const isOpen = ref(false);
const sentence = computed(() => goalWords(workspace.plan));
</script>

<template>
  <UiPopover v-model:open="isOpen" label="Goal">
    <template #trigger>
      <button class="goal-sentence" :aria-label="`Goal: ${sentence}`" :title="sentence">
        <span class="muted">Goal</span>
        <span class="truncate">{{ sentence }}</span>
        <ChevronDown :size="14" class="muted" aria-hidden="true" />
      </button>
    </template>
    <div class="goal-panel"><GoalEditor @leave="isOpen = false" /></div>
  </UiPopover>
</template>

<style scoped>
.goal-sentence {
  display: flex;
  align-items: center;
  gap: 8px;
  min-width: 0;
  height: var(--control-height);
  margin-left: -6px;
  padding: 0 8px;
  border-radius: var(--radius);
  font-weight: 500;

  &:hover,
  &[aria-expanded='true'] {
    background: var(--hover);
  }
}

.goal-panel {
  width: min(700px, 90vw);
}
</style>

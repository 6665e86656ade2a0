<script setup lang="ts">
import { CircleAlert, Redo2, Undo2 } from 'lucide-vue-next';
import PlantMenu from '../scenarios/PlantMenu.vue';
import ScenarioMenu from '../scenarios/ScenarioMenu.vue';
import { useDocuments } from '../stores/documents.ts';
import { useHistory } from '../stores/history.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiBadge, UiButton } from '../ui/index.ts';
import GoalSentence from './GoalSentence.vue';
import OptimizeButton from './OptimizeButton.vue';
import { shortcut } from './shortcut.ts';

const workspace = useWorkspace();
const history = useHistory();
const documents = useDocuments();
</script>

<template>
  <header class="row" :data-saved="documents.isSaved" :data-status="workspace.result?.status">
    <div class="place">
      <PlantMenu />
      <span class="muted" aria-hidden="true">/</span>
      <ScenarioMenu />
    </div>
    <div class="goal"><GoalSentence /></div>
    <UiBadge v-if="documents.failed" tone="danger" :icon="CircleAlert">Not saved</UiBadge>
    <div class="steps">
      <UiButton
        variant="ghost"
        :icon="Undo2"
        label="Undo"
        :title="`Undo ${history.undoLabel ?? ''} (${shortcut('Z')})`"
        :disabled="!history.undoLabel"
        @click="history.undo()"
      />
      <UiButton
        variant="ghost"
        :icon="Redo2"
        label="Redo"
        :title="`Redo ${history.redoLabel ?? ''} (${shortcut('Y')})`"
        :disabled="!history.redoLabel"
        @click="history.redo()"
      />
    </div>
    <OptimizeButton />
  </header>
</template>

<style scoped>
header {
  padding-right: 12px;
}

.place,
.goal,
.steps {
  display: flex;
  align-items: center;
  min-width: 0;
}

.place {
  flex: none;
  gap: 2px;
  max-width: 38%;
}

.goal {
  flex: 1;
  min-height: 20px;
  padding-left: 14px;
  border-left: 1px solid var(--border-strong);
}
</style>

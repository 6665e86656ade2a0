<script setup lang="ts">
import { defineAsyncComponent, onMounted, shallowRef, watchEffect } from 'vue';
import type { StorageStatus } from '../../service/storage/storage.ts';
import RecoveryScreen from '../data/RecoveryScreen.vue';
import FirstRun from '../first-run/FirstRun.vue';
import { api, onEvent } from '../host/api.ts';
import { settleNext, unsettled } from '../scenarios/transfer.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useSelection } from '../stores/selection.ts';
import { loadSettings } from '../stores/settings.ts';
import { useTheme } from '../stores/theme.ts';
import PromptDialog from '../ui/PromptDialog.vue';
import { openPrompt } from '../ui/prompts.ts';
import ToastStack from '../ui/ToastStack.vue';
import AppFrame from './AppFrame.vue';
import { bindCommands } from './commands.ts';
import { DIALOGS } from './dialogs.ts';
import { acceptDroppedFiles } from './open-files.ts';
import SaveTrouble from './SaveTrouble.vue';

const MergeDialog = defineAsyncComponent(() => import('../scenarios/MergeDialog.vue'));
const ImportDialog = defineAsyncComponent(() => import('../import/ImportDialog.vue'));

const selection = useSelection();
const navigation = useNavigation();
const storage = shallowRef<StorageStatus>();
useTheme();

onEvent('restored', () => location.reload());
watchEffect(
  () =>
    (document.title = selection.scenario
      ? `${selection.scenario.name} – ${selection.plant?.name} – Shiftwright`
      : 'Shiftwright'),
);

onMounted(async () => {
  const status = await api.data.status();
  if (status.state === 'ready') {
    await loadSettings();
    await selection.refresh();
    bindCommands();
    acceptDroppedFiles();
    void api.runs.warmUp();
  }
  storage.value = status;
});
</script>

<template>
  <div class="root">
    <SaveTrouble />
    <template v-if="storage?.state === 'ready'">
      <AppFrame v-if="selection.scenario" />
      <FirstRun v-else />
      <component :is="DIALOGS[navigation.dialog]" v-if="navigation.dialog" @close="navigation.dialog = undefined" />
      <MergeDialog
        v-if="unsettled[0] && unsettled[0].id === selection.scenario?.id"
        :key="unsettled.length"
        :arrived="unsettled[0].content"
        @close="settleNext"
      />
      <ImportDialog v-if="navigation.importing" />
    </template>
    <RecoveryScreen v-else-if="storage" :status="storage" />
    <PromptDialog v-if="openPrompt" :prompt="openPrompt" />
    <ToastStack />
  </div>
</template>

<style scoped>
@media screen {
  .root {
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: clip;
  }
}
</style>

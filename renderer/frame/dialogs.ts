import { type Component, defineAsyncComponent } from 'vue';
import type { FrameDialog } from '../stores/navigation.ts';

/** Each emits `close`. */
export const DIALOGS: Record<FrameDialog, Component> = {
  about: defineAsyncComponent(() => import('./AboutDialog.vue')),
  backups: defineAsyncComponent(() => import('../data/BackupsDialog.vue')),
  history: defineAsyncComponent(() => import('../scenarios/HistoryDialog.vue')),
  scenarios: defineAsyncComponent(() => import('../scenarios/ScenariosDialog.vue')),
  newScenario: defineAsyncComponent(() => import('../scenarios/NewScenarioDialog.vue')),
  newPlant: defineAsyncComponent(() => import('../first-run/NewPlantDialog.vue')),
};

import { type Component, defineAsyncComponent } from 'vue';
import type { FrameDialog } from '../stores/navigation.ts';

/** Each emits `close`. */
export const DIALOGS: Partial<Record<FrameDialog, Component>> = {
  newPlant: defineAsyncComponent(() => import('../first-run/NewPlantDialog.vue')),
};

import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { toast } from '../ui/toasts.ts';

const DEPTH = 200;

export interface Step {
  label: string;
  /** The plant or scenario whose content it changed, if any. */
  documentId?: string;
  undo(): unknown;
  redo(): unknown;
}

/** One line of undo for everything that the planner does in this window. */
export const useHistory = defineStore('history', () => {
  const past = shallowRef<Step[]>([]);
  const future = shallowRef<Step[]>([]);
  // A step may have to wait for the service, and a held-down key must not start the next one meanwhile.
  let turn: Promise<unknown> = Promise.resolve();

  function record(step: Step): void {
    past.value = [...past.value.slice(1 - DEPTH), step];
    future.value = [];
  }

  /** Does a step that is not an edit of content, and records it. */
  async function perform(step: Step): Promise<void> {
    await step.redo();
    record(step);
  }

  function move(from: typeof past, to: typeof past, direction: 'undo' | 'redo'): Promise<void> {
    const moved = turn.then(async () => {
      const step = from.value.at(-1);
      if (!step) return;
      from.value = from.value.slice(0, -1);
      await step[direction]();
      to.value = [...to.value, step];
      // An edit is seen to change on screen. What happens to a whole plant or scenario needs saying.
      if (direction === 'undo' && !step.documentId) {
        toast(`Undone: ${step.label.toLowerCase()}.`, {
          action: { label: 'Bring back', run: () => future.value.at(-1) === step && move(future, past, 'redo') },
        });
      }
    });
    turn = moved.catch(() => {});
    return moved;
  }

  /** Once content has changed elsewhere, going back to an earlier state of it would discard that change unseen. */
  function forget(documentId?: string): void {
    for (const steps of [past, future]) {
      steps.value = documentId ? steps.value.filter((step) => step.documentId !== documentId) : [];
    }
  }

  return {
    undoLabel: computed(() => past.value.at(-1)?.label),
    redoLabel: computed(() => future.value.at(-1)?.label),
    concerns: (id: string) => [...past.value, ...future.value].some((step) => step.documentId === id),
    undo: () => move(past, future, 'undo'),
    redo: () => move(future, past, 'redo'),
    record,
    perform,
    forget,
  };
});

<script setup lang="ts">
import { Ban, Move } from 'lucide-vue-next';
import { computed } from 'vue';
import { nameOf } from '../../../solver/plan/names.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import type { Moving } from './useMove.ts';

const { moving } = defineProps<{ moving: Moving }>();
const workspace = useWorkspace();

const text = computed(() => {
  const { mover, slot, result, refusal } = moving;
  if (refusal) return refusal;
  if (!slot) return `Drop ${nameOf(mover.operation)} on a machine that is lit.`;
  const { job, id } = mover.operation;
  const entry = (result ?? workspace.result)?.schedule?.find((each) => each.job === job.id && each.operation === id);
  const before = mover.before(slot);
  const place = before ? `after ${nameOf(before)}` : 'first';
  return `${nameOf(mover.operation)} on ${slot.machine.id}, ${place}, starts ${workspace.dates.moment(entry?.start ?? NaN)}`;
});
</script>

<template>
  <div class="floating-panel move-hint row" :class="{ refused: moving.refusal }" role="status">
    <component :is="moving.refusal ? Ban : Move" :size="15" aria-hidden="true" />
    <span>{{ text }}</span>
    <span class="small muted keys">{{ moving.byKeyboard ? 'Arrows move · Enter drops · ' : '' }}Esc cancels</span>
  </div>
</template>

<style scoped>
.move-hint {
  position: absolute;
  inset: auto 16px 8px;
  width: fit-content;
  margin: auto;
  padding: 8px 14px;
  font-weight: 500;
  pointer-events: none;

  > svg {
    color: var(--accent);
  }
}

.refused {
  border-color: var(--danger);

  > svg {
    color: var(--danger);
  }
}

.keys {
  flex: none;
  margin-left: 8px;
  font-weight: 400;
}
</style>

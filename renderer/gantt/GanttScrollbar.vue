<script setup lang="ts">
import { computed } from 'vue';
import { spanOf, type TimeWindow } from './window.ts';

/** Shows which part of the schedule is on screen, and moves it. The keyboard has Page Up and Page Down for that. */
const { window, whole } = defineProps<{ window: TimeWindow; whole: TimeWindow }>();
const emit = defineEmits<{ pan: [minutes: number] }>();

const thumb = computed(() => {
  const share = (time: number): number => Math.min(Math.max((time - whole.from) / spanOf(whole), 0), 1);
  return { left: share(window.from), width: share(window.to) - share(window.from) };
});
let grip = 0;

function timeAt(event: PointerEvent): number {
  const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
  return whole.from + ((event.clientX - left) / width) * spanOf(whole);
}

function press(event: PointerEvent): void {
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  grip = event.target === event.currentTarget ? spanOf(window) / 2 : timeAt(event) - window.from;
  move(event);
}

function move(event: PointerEvent): void {
  if ((event.currentTarget as Element).hasPointerCapture(event.pointerId))
    emit('pan', timeAt(event) - grip - window.from);
}
</script>

<template>
  <div
    class="gantt-scrollbar no-print"
    :class="{ idle: thumb.width > 0.999 }"
    aria-hidden="true"
    @pointerdown="press"
    @pointermove="move"
  >
    <div :style="{ left: `${thumb.left * 100}%`, width: `${thumb.width * 100}%` }" />
  </div>
</template>

<style scoped>
.gantt-scrollbar {
  position: relative;
  height: 12px;
  overflow: hidden;
  touch-action: none;

  &.idle {
    visibility: hidden;
  }

  > div {
    position: absolute;
    inset-block: 0;
    min-width: 24px;
    border: 3px solid transparent;
    border-radius: 6px;
    background: var(--border-strong) padding-box;
  }

  &:hover > div {
    background-color: var(--text-muted);
  }
}
</style>

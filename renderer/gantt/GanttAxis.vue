<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../solver/plan/problem.ts';
import { mainCalendar, shiftsIn } from '../../solver/time/periods.ts';
import type { Geometry } from './layout.ts';
import type { Band, Scale } from './ticks.ts';

const { problem, geometry, scale } = defineProps<{ problem: Problem; geometry: Geometry; scale: Scale }>();

const SHIFT_MINUTES = 480;
const NARROWEST_SHIFT = 12;

function boxesOf(bands: Band[]): { label: string; left: number; width: number }[] {
  return bands.flatMap(({ from, to, label }) => {
    const left = Math.max(geometry.x(from), -1);
    const width = Math.min(geometry.x(to), geometry.width) - left;
    return width > 0 ? { label, left, width } : [];
  });
}

const calendar = computed(() => mainCalendar(problem));
const shifts = computed(() => {
  if (geometry.pixelsPerMinute * SHIFT_MINUTES < NARROWEST_SHIFT) return [];
  const named = shiftsIn(calendar.value, problem.clock, geometry.window).map((shift) => ({
    ...shift,
    label: shift.name ?? 'Shift',
  }));
  return boxesOf(named).map((box) => ({
    ...box,
    label: box.width < box.label.length * 6.5 + 6 ? box.label[0] : box.label,
  }));
});
const nowX = computed(() => geometry.x(problem.now));
const isUnderNow = (x: number): boolean => nowX.value >= 0 && x > nowX.value - 52 && x < Math.max(nowX.value, 16) + 16;
const ticks = computed(() =>
  scale.ticks
    .map(({ time, label }) => ({ label, x: geometry.x(time) }))
    .filter(({ x }) => x >= 0 && x < geometry.width - 30 && !isUnderNow(x)),
);
</script>

<template>
  <div class="gantt-axis numeric" :style="{ width: `${geometry.width}px` }" aria-hidden="true">
    <div class="days">
      <span
        v-for="(day, index) in boxesOf(scale.bands)"
        :key="index"
        :style="{ left: `${day.left}px`, width: `${day.width}px` }"
      >
        {{ day.width > 64 ? day.label : '' }}
      </span>
    </div>
    <div v-if="calendar?.shifts?.length" class="shifts">
      <span
        v-for="(shift, index) in shifts"
        :key="index"
        :style="{ left: `${shift.left + 1}px`, width: `${shift.width - 1}px` }"
      >
        {{ shift.label }}
      </span>
    </div>
    <div class="ticks">
      <span v-for="(tick, index) in ticks" :key="index" :style="{ left: `${Math.round(tick.x)}px` }">{{
        tick.label
      }}</span>
      <b v-if="nowX >= 0 && nowX <= geometry.width" :style="{ left: `${Math.max(nowX, 16)}px` }">Now</b>
    </div>
  </div>
</template>

<style scoped>
.gantt-axis {
  flex: none;
  overflow: hidden;
  font-size: 11px;
  color: var(--text-muted);

  > div {
    position: relative;
    height: 18px;
    line-height: 18px;
    contain: strict;
  }

  span,
  b {
    position: absolute;
    overflow: hidden;
    white-space: nowrap;
  }

  > .days {
    height: 24px;
    line-height: 24px;
  }
}

.days > span {
  padding-left: 6px;
  border-left: 1px solid var(--border-strong);
  font-size: var(--text-small);
  font-weight: 600;
  color: var(--text);
}

.shifts > span {
  height: 16px;
  border-radius: 3px;
  line-height: 16px;
  text-align: center;
  background: var(--hover);
}

.ticks > span {
  padding-left: 4px;
  border-left: 1px solid var(--border);
}

.ticks > b {
  top: 3px;
  padding: 0 5px;
  border-radius: 4px;
  font-size: 10px;
  font-weight: 600;
  line-height: 15px;
  color: var(--on-accent);
  background: var(--accent-fill);
  box-shadow: 0 0 0 2px var(--surface);
  translate: -50%;
}
</style>

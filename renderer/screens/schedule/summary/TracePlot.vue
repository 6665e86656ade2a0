<script setup lang="ts">
import { computed } from 'vue';
import type { TracePoint } from '../../../stores/runs.ts';

// Drawn as two plain paths: it is redrawn several times a second, while the solver wants every core.

/** `seconds` is the time limit of a run under way. */
const { trace, seconds } = defineProps<{ trace: TracePoint[]; seconds?: number }>();

const paths = computed(() => {
  const last = trace[trace.length - 1].seconds;
  const values = trace.flatMap(({ objective, bound }) => [objective ?? [], bound ?? []].flat());
  const low = Math.min(...values);
  const range = Math.max(...values) - low || 1;
  const x = (time: number): number => (96 * time) / (Math.max(seconds ?? 0, last) || 1);
  const stepsOf = (field: 'objective' | 'bound'): string => {
    const points = trace.flatMap((point) =>
      point[field] === undefined ? [] : { x: x(point.seconds), y: 94 - (88 * (point[field] - low)) / range },
    );
    return (
      points.map((point, index) => (index === 0 ? `M0 ${point.y}` : `H${point.x}V${point.y}`)).join('') +
      (points.length > 0 ? `H${x(last) + 4}` : '')
    );
  };
  const value = stepsOf('objective');
  return { value, area: value && `${value}V100H0Z`, bound: stepsOf('bound') };
});
</script>

<template>
  <svg
    viewBox="0 0 100 100"
    preserveAspectRatio="none"
    role="img"
    aria-label="The best value and the proved bound over the time of the search"
  >
    <path class="area" :d="paths.area" />
    <path class="bound" :d="paths.bound" />
    <path class="value" :d="paths.value" />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 64px;
  border-bottom: 1px solid var(--border-strong);
  fill: none;
  stroke-width: 2;
}

path {
  vector-effect: non-scaling-stroke;
}

.area {
  fill: var(--series-1);
  opacity: 0.1;
}

.value {
  stroke: var(--series-1);
}

.bound {
  stroke: var(--text-muted);
  stroke-dasharray: 2 3;
}
</style>

<script setup lang="ts">
import { computed, useId } from 'vue';
import type { PlanTable } from '../../../solver/plan/schema.ts';
import type { Changeover } from '../../../solver/recourse/wheel/advice.ts';
import { formatNumber } from '../../format/numbers.ts';
import { type Arc, arcsAround, cellOf, keyOf } from './cycle.ts';

const {
  table,
  wheel,
  repaired,
  known = [],
} = defineProps<{
  table: PlanTable;
  wheel: string[];
  /** The cycle that is really run, if it may differ. */
  repaired?: string[];
  known?: Changeover[];
}>();

const RADIUS = 118;
/** Arrows stop this far from a family's dot. */
const CLEARANCE = 9;
const MOST_TIMED_FAMILIES = 20;
const LONGEST_NAME = 16;
const id = useId();

const angleOf = (family: string): number => (2 * Math.PI * wheel.indexOf(family)) / wheel.length;
const pointAt = (angle: number, radius = RADIUS): [number, number] => [
  radius * Math.sin(angle),
  -radius * Math.cos(angle),
];

function alongRing({ before }: Arc): { path: string; middle: number[] } {
  const [from, sweep, gap] = [
    angleOf(before),
    (2 * Math.PI) / wheel.length,
    Math.min(CLEARANCE / RADIUS, 0.8 / wheel.length),
  ];
  return {
    path: `M${pointAt(from + gap)} A${RADIUS},${RADIUS} 0 0 1 ${pointAt(from + sweep - gap)}`,
    middle: pointAt(from + sweep / 2, RADIUS + 13),
  };
}

/** A curve that bends towards the centre, and a little to its right, so that opposite ones stay apart. */
function acrossRing({ before, after }: Arc): { path: string; middle: number[] } {
  const [from, to] = [before, after].map((family) => pointAt(angleOf(family), RADIUS - CLEARANCE));
  const bend = [0.2 * (from[0] + to[0]) + 0.08 * (from[1] - to[1]), 0.2 * (from[1] + to[1]) + 0.08 * (to[0] - from[0])];
  return {
    path: `M${from} Q${bend} ${to}`,
    middle: bend.map((control, axis) => 0.42 * from[axis] + 0.46 * control + 0.12 * to[axis]),
  };
}

const arrows = computed(() => {
  const [standard, run] = [wheel, repaired ?? wheel].map(
    (cycle) => new Map(arcsAround(cycle).map((arc) => [keyOf(arc), arc])),
  );
  const real = new Map(known.map((changeover) => [keyOf(changeover), changeover.minutes]));
  return [...new Map([...standard, ...run])].map(([key, arc]) => {
    const usual = cellOf(table, table.times, arc) ?? 0;
    const minutes = real.get(key) ?? usual;
    const kind = !run.has(key) ? 'avoided' : standard.has(key) ? 'kept' : 'repair';
    return { key, kind, minutes, isSlow: minutes > usual, ...(standard.has(key) ? alongRing(arc) : acrossRing(arc)) };
  });
});
const stops = computed(() =>
  wheel.map((family) => {
    const [x, y] = pointAt(angleOf(family), RADIUS + 16);
    const name = family.length > LONGEST_NAME ? `${family.slice(0, LONGEST_NAME - 1)}…` : family;
    const anchor = Math.abs(x) < 8 ? 'middle' : x > 0 ? 'start' : 'end';
    return {
      family,
      name,
      anchor,
      x,
      y,
      dot: pointAt(angleOf(family)),
      isSkipped: repaired?.includes(family) === false,
    };
  }),
);
</script>

<template>
  <svg viewBox="-235 -150 470 300" role="img" :aria-label="`The wheel: ${(repaired ?? wheel).join(', then ')}`">
    <marker
      v-for="kind in ['kept', 'avoided', 'repair']"
      :id="id + kind"
      :key="kind"
      :class="kind"
      viewBox="0 0 8 8"
      refX="6"
      refY="4"
      markerWidth="8"
      markerHeight="8"
      markerUnits="userSpaceOnUse"
      orient="auto"
    >
      <path d="M0,0 L8,4 L0,8 z" fill="currentColor" />
    </marker>
    <g v-for="{ key, kind, path, middle, minutes, isSlow } in arrows" :key :class="kind">
      <path class="arrow" :d="path" :marker-end="`url(#${id}${kind})`" />
      <text
        v-if="isSlow || kind === 'repair' || wheel.length <= MOST_TIMED_FAMILIES"
        class="minutes"
        :class="{ slow: isSlow }"
        :x="middle[0]"
        :y="middle[1]"
      >
        {{ formatNumber(minutes, 0) }}{{ isSlow ? '▲' : '' }}
      </text>
    </g>
    <g v-for="{ family, name, anchor, x, y, dot, isSkipped } in stops" :key="family" :class="{ skipped: isSkipped }">
      <title>{{ family }}</title>
      <circle :cx="dot[0]" :cy="dot[1]" :r="wheel.length > MOST_TIMED_FAMILIES ? 3 : 5" />
      <text class="family" :x :y :text-anchor="anchor" :font-size="wheel.length > MOST_TIMED_FAMILIES ? 9 : 12">
        {{ name }}
      </text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  max-height: 330px;
}

text {
  dominant-baseline: central;
}

.kept {
  color: var(--text-muted);
}

.avoided {
  color: var(--border-strong);

  .arrow {
    stroke-dasharray: 3 3;
  }
}

.repair {
  color: var(--accent);

  .arrow {
    stroke-width: 2.5;
  }
}

.arrow {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
}

.minutes {
  font-size: 10.5px;
  text-anchor: middle;
  fill: var(--text-muted);
  stroke: var(--surface);
  stroke-width: 4;
  paint-order: stroke;
}

.slow {
  font-weight: 600;
  fill: var(--warning);
}

circle,
.family {
  font-weight: 500;
  fill: var(--text);
}

.skipped > * {
  text-decoration: line-through;
  fill: var(--text-muted);
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../solver/plan/problem.ts';
import { useTheme } from '../stores/theme.ts';
import { chartFamilies } from './build.ts';
import type { ColourBy } from './model.ts';
import { LATENESS_CLASSES, latenessSwatch, seriesSwatch } from './palette.ts';

const {
  problem,
  colourBy = 'family',
  paper,
} = defineProps<{ problem: Problem; colourBy?: ColourBy; paper?: boolean }>();

/** With more families than this, colours repeat and a key would mislead. */
const MOST_FAMILIES = 12;
const theme = useTheme();

const colours = computed(() => {
  const dark = theme.dark && !paper;
  if (colourBy === 'lateness')
    return LATENESS_CLASSES.map((name, index) => ({ name, swatch: latenessSwatch(index, dark) }));
  const families = chartFamilies(problem).map((family) => problem.families[family]);
  if (colourBy === 'job' || families.length > MOST_FAMILIES || families.every((name) => problem.jobById.has(name)))
    return [];
  return families.map((name, index) => ({ name, swatch: seriesSwatch(index, dark) }));
});
const has = computed(() => ({
  setups: problem.machines.some(({ table }) => table) || problem.open.some(({ setup }) => setup > 0),
  loads: problem.open.some(({ loads }) => loads.length > 0),
  transfers: problem.servers.some(({ table }) => table),
  dues: problem.jobs.some(({ due }) => due < Infinity),
  pins: problem.open.some(({ source }) => source.pin),
}));
</script>

<template>
  <ul class="gantt-legend muted" aria-label="Key to the chart">
    <li v-for="{ name, swatch } in colours" :key="name">
      <i :style="{ background: swatch.fill, borderColor: swatch.edge }" />{{ name }}
    </li>
    <li class="spacer" aria-hidden="true" />
    <li v-if="has.setups"><i class="setup" />Changeover</li>
    <li v-if="has.loads"><i class="load" />Load</li>
    <li v-if="has.transfers"><i class="transfer" />Travel</li>
    <li v-if="has.dues"><i class="due" />Due</li>
    <li v-if="has.dues"><b aria-hidden="true">!</b>Late</li>
    <li v-if="has.pins"><i class="pin" />Pinned</li>
  </ul>
</template>

<style scoped>
.gantt-legend {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 12px;
  padding: 0;
  font-size: 11px;
}

li {
  display: flex;
  align-items: center;
  gap: 5px;
}

i {
  width: 11px;
  height: 11px;
  border: 1px solid var(--text-muted);
  border-radius: 3px;
}

.setup {
  background: repeating-linear-gradient(135deg, var(--text-muted) 0 1px, transparent 1px 3.5px);
}

.load {
  width: 7px;
}

.transfer {
  height: 0;
}

.due {
  width: 6px;
  height: 6px;
  border-radius: 0;
  background: var(--text-muted);
  rotate: 45deg;
}

.pin {
  width: 7px;
  height: 11px;
  border: 0;
  background:
    radial-gradient(circle at 3.5px 3.5px, var(--text) 3px, transparent 3.5px),
    linear-gradient(var(--text) 0 0) center / 1.5px 100% no-repeat;
}

b {
  width: 13px;
  border-radius: 50%;
  font-size: 10px;
  line-height: 13px;
  text-align: center;
  color: var(--surface);
  background: var(--danger);
}
</style>

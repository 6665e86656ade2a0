<script setup lang="ts">
import { computed } from 'vue';
import { isServer, type Placements } from '../../../solver/schedule/reports/placements.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { workAt, type Station } from './station.ts';

const { placements } = defineProps<{ placements: Placements }>();
const emit = defineEmits<{ choose: [station: Station] }>();
const workspace = useWorkspace();

function tileOf(station: Station): { station: Station; isRunning: boolean; status: string } {
  const { running, coming } = workAt(placements, station);
  if (running && !isServer(station)) return { station, isRunning: true, status: `Running ${running.entry.job}` };
  if (coming.length === 0) return { station, isRunning: false, status: 'Nothing more to do' };
  const [{ placement, activities }] = coming;
  const what = isServer(station) ? placement.machine.id : placement.entry.job;
  return { station, isRunning: false, status: `Next: ${what}, ${workspace.dates.moment(activities[0].from)}` };
}

const groups = computed(() =>
  [
    { title: 'Machines', tiles: placements.problem.machines.map(tileOf) },
    { title: 'Servers', tiles: placements.problem.servers.map(tileOf) },
  ].filter(({ tiles }) => tiles.length > 0),
);
</script>

<template>
  <section v-for="{ title, tiles } in groups" :key="title" :aria-label="title">
    <h3 class="muted">{{ title }}</h3>
    <div class="tiles">
      <button v-for="{ station, isRunning, status } in tiles" :key="station.id" @click="emit('choose', station)">
        <strong class="truncate">{{ station.id }}</strong>
        <span class="truncate" :class="isRunning ? 'running' : 'muted'">{{ status }}</span>
      </button>
    </div>
  </section>
</template>

<style scoped>
h3 {
  margin-bottom: 8px;
  font-size: 16px;
}

.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: 12px;
}

button {
  display: grid;
  gap: 4px;
  padding: 20px;
  border: 1px solid var(--border);
  border-radius: 14px;
  text-align: left;
  background: var(--surface);
  box-shadow: var(--shadow-small);

  &:hover {
    border-color: var(--accent);
  }
}

strong {
  font-size: 26px;
}

.running {
  font-weight: 600;
  color: var(--good);
}
</style>

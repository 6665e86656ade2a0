<script setup lang="ts">
import { ChevronLeft, Maximize2, Minimize2, Printer } from 'lucide-vue-next';
import { computed, onBeforeUnmount, ref } from 'vue';
import type { Placements } from '../../../solver/schedule/reports/placements.ts';
import PrintDialog from '../../print/PrintDialog.vue';
import { usePrintedSchedule } from '../../print/printing.ts';
import { useSetting } from '../../stores/settings.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton } from '../../ui/index.ts';
import { clockTime } from '../schedule/replan/clock-time.ts';
import { stationKey } from './station.ts';
import StationPicker from './StationPicker.vue';
import StationView from './StationView.vue';

const { placements } = defineProps<{ placements: Placements; followsPolicy?: boolean }>();
const workspace = useWorkspace();

const CLOCK_TICK_MS = 10_000;
const chosen = useSetting('floor.station', '');
const fillsWindow = useSetting('floor.fillsWindow', false);
const printing = ref(false);
const epochMs = ref(Date.now());
const ticking = setInterval(() => (epochMs.value = Date.now()), CLOCK_TICK_MS);

const station = computed(() =>
  [...placements.problem.machines, ...placements.problem.servers].find((each) => stationKey(each) === chosen.value),
);
const time = computed(() => clockTime(placements, epochMs.value));

usePrintedSchedule(() => ({ pages: 'lists', only: station.value }));
onBeforeUnmount(() => clearInterval(ticking));
</script>

<template>
  <div class="floor" :class="{ filling: fillsWindow }">
    <div class="row heading">
      <UiButton v-if="station" size="large" :icon="ChevronLeft" label="All machines and servers" @click="chosen = ''" />
      <h2 class="truncate">{{ station?.id ?? 'Where are you working?' }}</h2>
      <span class="spacer" />
      <span class="muted numeric time"
        >{{ time === undefined ? 'Plan time: ' : ''
        }}{{ workspace.dates.dateTime(time ?? placements.problem.now) }}</span
      >
      <UiButton size="large" :icon="Printer" label="Print" @click="printing = true" />
      <UiButton
        size="large"
        :icon="fillsWindow ? Minimize2 : Maximize2"
        :label="fillsWindow ? 'Show the planner’s menus' : 'Hide the planner’s menus'"
        @click="fillsWindow = !fillsWindow"
      />
    </div>
    <slot />
    <StationView v-if="station" :key="chosen" :placements :station />
    <StationPicker v-else :placements @choose="chosen = stationKey($event)" />
    <p v-if="workspace.outOfDate && !followsPolicy" class="muted">
      Times are as last planned. Progress or other changes since then have not been replanned yet.
    </p>
    <PrintDialog v-if="printing" :station for-floor @close="printing = false" />
  </div>
</template>

<style scoped>
.floor {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 16px;
  padding: 20px 24px;
  overflow: auto;
  font-size: 16px;
  background: var(--surface-sunken);
}

.filling {
  position: fixed;
  inset: 0;
  z-index: 30;
}

.heading {
  gap: 12px;
}

h2 {
  font-size: 32px;
  letter-spacing: -0.02em;
}

.time {
  flex: none;
  margin-right: 8px;
  font-size: 18px;
}
</style>

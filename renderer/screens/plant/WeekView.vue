<script setup lang="ts">
import { ChevronLeft, ChevronRight } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import type { PlanCalendar } from '../../../solver/plan/schema.ts';
import { Clock } from '../../../solver/time/clock.ts';
import { timeOfDayText } from '../../../solver/time/typed-date.ts';
import { DAY_MS } from '../../../solver/time/zone.ts';
import { formatLength } from '../../format/numbers.ts';
import { clockOf, timeOfDayCodec } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton } from '../../ui/index.ts';
import { type Block, dayOf, mondayOf } from './week.ts';

const DAY = new Intl.DateTimeFormat(undefined, { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });
const WEEKDAY = new Intl.DateTimeFormat(undefined, { weekday: 'long', timeZone: 'UTC' });
const HOURS = [0, 3, 6, 9, 12, 15, 18, 21];

const { calendar } = defineProps<{ calendar: PlanCalendar }>();
const workspace = useWorkspace();
const weeksAhead = ref(0);

const clock = computed(() => clockOf(workspace.plan) ?? new Clock());
const days = computed(() => {
  const monday =
    mondayOf(clock.value.toWall(clock.value.minutes(workspace.plan.now ?? 0) || 0)) + weeksAhead.value * 7 * DAY_MS;
  return Array.from({ length: 7 }, (_, day) => dayOf(calendar, clock.value, monday + day * DAY_MS));
});
const total = computed(() => days.value.reduce((sum, day) => sum + day.workingMinutes, 0));

const timeAt = (share: number): string => timeOfDayCodec.show(timeOfDayText(Math.round(share * 1440) * 60));
const describe = ({ name, from, to }: Block): string => `${name}, ${timeAt(from)} to ${timeAt(to)}`;
</script>

<template>
  <div class="week" role="group" aria-label="Week">
    <div class="row">
      <UiButton size="small" variant="ghost" :icon="ChevronLeft" label="Week before" @click="weeksAhead--" />
      <UiButton size="small" variant="ghost" :icon="ChevronRight" label="Week after" @click="weeksAhead++" />
    </div>
    <div class="hours small muted" aria-hidden="true">
      <span v-for="hour in HOURS" :key="hour">{{ timeAt(hour / 24) }}</span>
    </div>
    <strong class="total numeric" title="Working time in this week">{{ formatLength(total) }}</strong>
    <template v-for="{ wall, blocks, workingMinutes } in days" :key="wall">
      <span>{{ (clock.hasStart ? DAY : WEEKDAY).format(wall) }}</span>
      <div class="day" role="img" :aria-label="blocks.map(describe).join('; ') || 'No work'">
        <span
          v-for="(block, index) in blocks"
          :key="index"
          class="block small truncate"
          :class="block.kind"
          :style="{ left: `${block.from * 100}%`, width: `${(block.to - block.from) * 100}%` }"
          :title="describe(block)"
        >
          {{ block.kind === 'break' ? '' : block.name }}
        </span>
      </div>
      <span class="total muted numeric">{{ workingMinutes > 0 ? formatLength(workingMinutes) : '–' }}</span>
    </template>
  </div>
</template>

<style scoped>
.week {
  display: grid;
  grid-template-columns: 92px 1fr 92px;
  align-items: center;
  gap: 3px 8px;
}

.hours {
  display: flex;

  > span {
    flex: 1;
  }
}

.total {
  text-align: right;
}

.day {
  position: relative;
  height: 22px;
  border-radius: 4px;
  background: linear-gradient(90deg, var(--border) 1px, transparent 0) 0 / 12.5% var(--surface-sunken);
}

.block {
  position: absolute;
  inset-block: 0;
  line-height: 20px;
  text-indent: 6px;
  border: 1px solid var(--edge);
  border-radius: 4px;
  background: color-mix(in srgb, var(--edge) 22%, var(--surface));
}

.shift {
  --edge: var(--series-1);
}

.overtime {
  --edge: var(--series-3);

  border-style: dashed;
}

.break,
.closed {
  --edge: var(--border-strong);

  background: repeating-linear-gradient(135deg, var(--border) 0 2px, var(--surface) 2px 6px);
}

.break {
  border-radius: 0;
}
</style>

<script setup lang="ts">
import { CalendarClock, Plus } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import type { Plan, PlanCalendar } from '../../../solver/plan/schema.ts';
import { currentData, freeName, saveData } from '../../editing/edits.ts';
import { withField } from '../../grid/index.ts';
import { onTarget } from '../../problems/problems.ts';
import { emptyPlan } from '../../scenarios/empty-plan.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiEmpty, UiMenu } from '../../ui/index.ts';
import { CALENDAR_PRESETS } from './calendar-presets.ts';
import EntryHeader from './EntryHeader.vue';
import EntryList from './EntryList.vue';
import PeriodsGrid from './PeriodsGrid.vue';
import { describeUsers } from './users.ts';
import WeeklyGrid from './WeeklyGrid.vue';
import WeekView from './WeekView.vue';

const workspace = useWorkspace();
const chosen = ref(0);
const calendars = computed(() => workspace.plan.calendars ?? []);
const index = computed({
  get: () => Math.min(chosen.value, calendars.value.length - 1),
  set: (value) => (chosen.value = value),
});
const calendar = computed(() => calendars.value[index.value]);
const entries = computed(() =>
  calendars.value.map(({ id }) => ({ id, note: describeUsers(workspace.plan, 'calendar', id) })),
);
const presets = CALENDAR_PRESETS.map(({ hint, ...preset }) => ({ label: preset.id, hint, run: () => add(preset) }));

/** Shifts fall on dates, so a plan that has no start gets today's. */
function save(label: string, plan: Plan): void {
  const { start, timeZone } = emptyPlan();
  const needsStart =
    plan.start === undefined && plan.calendars?.some(({ shifts, breaks }) => shifts?.length || breaks?.length);
  saveData(label, { ...currentData(), plan: needsStart ? { timeZone, ...plan, start } : plan });
}

/** The first calendar is everybody's. */
function add(preset: PlanCalendar): void {
  const id = freeName(preset.id, calendars.value);
  const plan = { ...workspace.plan, calendars: [...calendars.value, { ...preset, id }] };
  for (const list of calendars.value.length === 0 ? (['machines', 'servers'] as const) : []) {
    plan[list] &&= plan[list].map((user) => ({ ...user, calendar: id }));
  }
  save('Add calendar', plan);
  chosen.value = plan.calendars.length - 1;
}

function setPart(part: Exclude<keyof PlanCalendar, 'id'>, periods: unknown): void {
  save('Edit calendar', {
    ...workspace.plan,
    calendars: calendars.value.with(index.value, withField(calendar.value, part, periods)),
  });
}

onTarget(({ path: [list, at] }) => list === 'calendars' && typeof at === 'number' && (chosen.value = at));
</script>

<template>
  <UiEmpty
    v-if="!calendar"
    :icon="CalendarClock"
    title="The plant works round the clock"
    text="Choose the usual working week. Every machine and server gets it, and you can then change its hours and add breaks and holidays."
  >
    <UiButton v-for="{ label, hint, run } in presets" :key="label" :title="hint" @click="run">{{ label }}</UiButton>
  </UiEmpty>
  <div v-else class="plant-split">
    <EntryList v-model="index" label="Calendars" :entries>
      <UiMenu :items="presets"><UiButton variant="ghost" :icon="Plus">New calendar</UiButton></UiMenu>
    </EntryList>
    <div class="plant-main">
      <EntryHeader list="calendars" :index @choose="chosen = $event" />
      <div :key="index" class="parts">
        <WeekView class="whole" :calendar />
        <section>
          <h2>Shifts <span class="small muted">With none, work goes round the clock.</span></h2>
          <WeeklyGrid label="Shifts" noun="shift" :periods="calendar.shifts" @save="setPart('shifts', $event)" />
        </section>
        <section>
          <h2>Breaks <span class="small muted">Work pauses, and goes on afterwards.</span></h2>
          <WeeklyGrid label="Breaks" noun="break" :periods="calendar.breaks" @save="setPart('breaks', $event)" />
        </section>
        <section>
          <h2>Holidays and shutdowns <span class="small muted">One date is a whole day.</span></h2>
          <PeriodsGrid
            label="Holidays and shutdowns"
            :periods="calendar.closed"
            :path="['calendars', index, 'closed']"
            @save="setPart('closed', $event)"
          />
        </section>
        <section>
          <h2>Overtime <span class="small muted">Such as Sat 6:00 to Sat 14:00.</span></h2>
          <PeriodsGrid
            label="Overtime"
            :periods="calendar.extra"
            :path="['calendars', index, 'extra']"
            @save="setPart('extra', $event)"
          />
        </section>
      </div>
    </div>
  </div>
</template>

<style scoped>
.parts {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-content: start;
  gap: 16px 24px;
  padding: 12px 16px 16px;
  overflow: auto;
}

.whole {
  grid-column: 1 / -1;
}

h2 {
  font-size: var(--text-normal);
  margin-bottom: 6px;

  > span {
    margin-left: 6px;
    font-weight: 400;
  }
}
</style>

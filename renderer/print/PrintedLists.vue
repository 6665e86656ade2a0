<script setup lang="ts">
import type { Machine, Server } from '../../solver/plan/problem.ts';
import { dispatchList } from '../../solver/schedule/reports/dispatch-list.ts';
import { isServer, latenessOf, type Placements } from '../../solver/schedule/reports/placements.ts';
import type { Period } from '../../solver/time/periods.ts';
import type { Span } from '../../solver/time/spans.ts';
import { MINUTE_MS } from '../../solver/time/zone.ts';
import { formatLength } from '../format/numbers.ts';
import { useWorkspace } from '../stores/workspace.ts';
import PrintedHeader from './PrintedHeader.vue';
import { describeProduct, describeTask } from './task-words.ts';

const { placements, range, only } = defineProps<{ placements: Placements; range: Span; only?: Machine | Server }>();
const { dates } = useWorkspace();
const { problem } = placements;

const lists = (only ? [only] : [...problem.machines, ...problem.servers])
  .map((resource) => ({ resource, forServer: isServer(resource), shifts: dispatchList(placements, resource, range) }))
  .filter(({ shifts }, index) => shifts.length > 0 || index === 0);

function describePeriod({ from, to, name, isShift }: Period): string {
  const { clock } = problem;
  const shift = Math.round((clock.toWall(to) - clock.toWall(from)) / MINUTE_MS - (to - from));
  const clockChange =
    shift === 0 ? '' : ` (${formatLength(to - from)}: the clocks go ${shift > 0 ? 'forward' : 'back'})`;
  const isWholeDay = !isShift && dates.time(from) === dates.time(to);
  const hours = isWholeDay
    ? ''
    : ` · ${name ?? (isShift ? 'Shift' : 'Outside shifts')} ${dates.time(from)} – ${dates.time(to)}`;
  return dates.date(from) + hours + clockChange;
}

/** Within its shift a time needs no day. */
function timeIn(period: Period | undefined, time: number): string {
  return period && time >= period.from && time <= period.to ? dates.time(time) : dates.moment(time);
}
</script>

<template>
  <section v-for="({ resource, forServer, shifts }, index) in lists" :key="index">
    <PrintedHeader :title="resource.id" subtitle="Dispatch list" />
    <p v-if="shifts.length === 0">Nothing to do in this time.</p>
    <table v-for="({ period, lines }, shift) in shifts" :key="shift">
      <colgroup>
        <col class="time" />
        <col class="time" />
        <col class="job" />
        <col />
        <col class="who" />
        <col class="time" />
        <col class="tick" />
      </colgroup>
      <thead>
        <tr v-if="period">
          <th colspan="7" class="period">
            <span>{{ resource.id }}</span>{{ describePeriod(period) }}
          </th>
        </tr>
        <tr class="muted">
          <th>Start</th>
          <th>End</th>
          <th>Job</th>
          <th>Work</th>
          <th>{{ forServer ? 'Machine' : 'With' }}</th>
          <th>Due</th>
          <th>Done</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="({ activity, continued }, line) in lines"
          :key="line"
          :class="{ preparing: !forServer && activity.kind !== 'run' }"
        >
          <td>{{ continued ? 'continued' : timeIn(period, activity.from) }}</td>
          <td>{{ timeIn(period, activity.to) }}</td>
          <td class="name">{{ activity.placement.entry.job }}</td>
          <td>
            {{ describeTask(problem, activity)
            }}<template v-if="activity.kind === 'run' && describeProduct(activity.placement)"
              >: {{ describeProduct(activity.placement) }}</template
            >
          </td>
          <td>{{ forServer ? activity.placement.machine.id : activity.server?.id }}</td>
          <td>
            <template v-if="(forServer || activity.kind === 'run') && activity.placement.operation.job.due < Infinity">
              {{ dates.moment(activity.placement.operation.job.due) }}
              <strong v-if="latenessOf(placements, activity.placement.operation.job) > 0">late</strong>
            </template>
          </td>
          <td><i /></td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  width: 100%;
  margin-bottom: 16px;
  border-collapse: collapse;
  table-layout: fixed;
  break-inside: avoid;
  font-size: var(--text-small);
}

.time {
  width: 76px;
}

.job,
.who {
  width: 92px;
}

.tick {
  width: 40px;
}

tr {
  break-inside: avoid;
}

th,
td {
  padding: 5px 6px;
  border-bottom: 1px solid var(--border-strong);
  text-align: left;
  vertical-align: top;
  overflow-wrap: anywhere;
}

th {
  font-size: 10px;
  font-weight: 500;
}

.period {
  border: 0;
  font-size: var(--text-normal);
  font-weight: 600;
  background: var(--hover);

  > span {
    float: right;
    font-weight: 400;
  }
}

.preparing {
  color: var(--text-muted);
}

tr:not(.preparing) > .name {
  font-weight: 600;
}

i {
  display: block;
  width: 15px;
  height: 15px;
  border: 1px solid var(--text-muted);
  border-radius: 2px;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { machineLoad, outlook, serverLoad, type ResourceLoad } from '../../../solver/schedule/reports/key-figures.ts';
import { mainCalendar, periodsIn } from '../../../solver/time/periods.ts';
import type { Span } from '../../../solver/time/spans.ts';
import { formatLength, formatPercent } from '../../format/numbers.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { useScheduleView } from './view.ts';

interface Column extends Span {
  title: string;
  subtitle: string;
}

const MOST_COLUMNS = 63;
const SLICES = 8;
const workspace = useWorkspace();
const view = useScheduleView();

/** Shifts; for a long schedule days, and for a longer one runs of days. Equal slices where there are no dates. */
function columnsOver(extent: Span): Column[] {
  const { dates } = workspace;
  const problem = workspace.problem!;
  const shifts = dates.dated ? periodsIn(mainCalendar(problem), problem.clock, extent) : [];
  if (shifts.length <= 1 && !shifts[0]?.isShift) {
    const size = (extent.to - extent.from) / SLICES;
    const starts = Array.from({ length: SLICES }, (_, slice) => extent.from + slice * size);
    return starts.map((from) => ({ from, to: from + size, title: 'from', subtitle: dates.time(from) }));
  }
  if (shifts.length <= MOST_COLUMNS && shifts.some(({ isShift }) => isShift)) {
    return shifts.map(({ from, to, name, isShift }) => ({
      from,
      to,
      title: dates.date(from),
      subtitle: name ?? (isShift ? dates.time(from) : 'Other hours'),
    }));
  }
  const days = periodsIn(undefined, problem.clock, extent);
  const length = days.length <= MOST_COLUMNS ? 1 : 7 * Math.ceil(days.length / 7 / MOST_COLUMNS);
  return days.flatMap(({ from }, day) =>
    day % length > 0
      ? []
      : {
          from,
          to: days[Math.min(day + length, days.length) - 1].to,
          title: dates.date(from),
          subtitle: length > 1 ? `${length} days` : '',
        },
  );
}

const table = computed(() => {
  const placements = view.placements!;
  const { machines, servers } = placements.problem;
  const ahead = outlook(placements);
  const loadsIn = ({ from, to }: Span): ResourceLoad[] => {
    const window = { from: Math.max(from, ahead.from), to };
    return [
      ...machines.map((machine) => machineLoad(placements, machine, window)),
      ...servers.map((server) => serverLoad(placements, server, window)),
    ];
  };
  const columns = columnsOver(ahead).map((column) => ({ ...column, loads: loadsIn(column) }));
  return {
    columns: columns.filter(({ loads }) => loads.some(({ available }) => available > 0)),
    totals: [...view.figures!.machines, ...view.figures!.servers],
    firstServer: machines.length,
  };
});

function describe({ busy, preparing, available }: ResourceLoad): string {
  return `Busy ${formatLength(busy)} of ${formatLength(available)}, with ${formatLength(preparing)} of changeovers and loads`;
}

function show({ from, to }: Span): void {
  view.window = { from, to };
  view.mode = 'chart';
}
</script>

<template>
  <div class="load-view" tabindex="0" role="region" aria-label="Load by shift">
    <table class="numeric">
      <thead>
        <tr>
          <th scope="col"><span class="visually-hidden">Machine or server</span></th>
          <th scope="col">To the finish</th>
          <th v-for="column in table.columns" :key="column.from" scope="col">
            <button title="Show on the chart" @click="show(column)">
              <span class="muted">{{ column.title }}</span>{{ column.subtitle }}
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(total, row) in table.totals" :key="row" :class="{ divided: row === table.firstServer }">
          <th scope="row">{{ total.id }}</th>
          <td v-for="(load, column) in [total, ...table.columns.map(({ loads }) => loads[row])]" :key="column">
            <div v-if="load.available > 0" class="cell" :class="{ total: column === 0 }" :title="describe(load)">
              <span>{{ formatPercent(load.utilisation) }}</span>
              <span class="meter">
                <i :style="{ width: `${((load.busy - load.preparing) / load.available) * 100}%` }" />
                <i class="preparing" :style="{ width: `${(load.preparing / load.available) * 100}%` }" />
              </span>
            </div>
            <div v-else class="cell muted off">off</div>
          </td>
        </tr>
      </tbody>
    </table>
    <p class="row small muted">
      Share of working time: <span class="meter key"><i /></span> running
      <span class="meter key"><i class="preparing" /></span> changeovers, loads and travel
    </p>
  </div>
</template>

<style scoped>
.load-view {
  flex: 1;
  padding-bottom: 16px;
  overflow: auto;
  outline-offset: -2px;
}

table {
  min-width: 100%;
  border-spacing: 0;
  font-size: var(--text-small);
}

th,
td {
  height: 46px;
  padding: 4px 8px;
  border-bottom: 1px solid var(--border);
  text-align: left;
  white-space: nowrap;
  background: var(--surface);
}

th {
  position: sticky;
  font-weight: 600;
}

thead th {
  top: 0;
  z-index: 1;

  > button {
    display: grid;
    text-align: left;

    > span {
      font-weight: 400;
    }
  }
}

th:first-child {
  left: 0;
  width: 1%;
  padding-inline: 16px;
}

td:nth-child(2),
th:nth-child(2) {
  border-right: 1px solid var(--border);
}

.divided > * {
  border-top: 2px solid var(--border-strong);
}

.cell {
  display: grid;
  gap: 3px;
  min-width: 64px;
}

.total {
  font-weight: 600;
}

.meter {
  display: flex;
  height: 8px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--hover);

  > i {
    background: var(--series-1);
  }

  > .preparing {
    background: repeating-linear-gradient(135deg, var(--series-2) 0 2px, transparent 2px 3.5px);
  }
}

.key,
.key > i {
  width: 20px;
}

p {
  position: sticky;
  left: 0;
  padding: 12px 16px 0;
}
</style>

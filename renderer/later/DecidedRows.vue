<script setup lang="ts">
import { computed } from 'vue';
import type { Decision } from '../../solver/plan/result.ts';
import NameChain from './parts/NameChain.vue';

const MOST_NAMED = 30;
/** One for each column of a comparison; the first is the baseline. */
const { decisions } = defineProps<{ decisions: (Decision | undefined)[] }>();

function partsOf({ loading = {}, chosen, wheel, list, opening, playbook }: Decision = {}): Map<
  string,
  string[] | undefined
> {
  const jobsOn = Map.groupBy(Object.keys(loading), (job) => `On ${loading[job]}`);
  return new Map([
    ...[...jobsOn].sort(([one], [other]) => one.localeCompare(other, undefined, { numeric: true })),
    ['Jobs that fill the quota', chosen],
    ['Wheel', wheel],
    ['Dispatch list', list],
    ['Jobs that start first', opening ?? (playbook && Object.values(playbook[0]).flatMap((jobs) => jobs.slice(0, 1)))],
  ]);
}

const rows = computed(() => {
  const sides = decisions.map((decision) => partsOf(decision));
  return [...new Set(sides.flatMap((parts) => [...parts.keys()]))]
    .map((name) => ({ name, cells: sides.map((parts) => parts.get(name)) }))
    .filter(({ cells }) => cells.some((names) => names));
});

/** A machine that the baseline leaves closed has no cell there, so all its jobs are new. */
function newIn(names: string[], baseline: string[] | undefined): string[] {
  return baseline || decisions[0]?.loading ? names.filter((name) => !baseline?.includes(name)) : [];
}
</script>

<template>
  <tbody v-if="rows.length > 0">
    <tr>
      <th scope="rowgroup" :colspan="decisions.length + 1">Decided now</th>
    </tr>
    <tr v-for="{ name, cells } in rows" :key="name">
      <th scope="row">{{ name }}</th>
      <td v-for="(names, side) in cells" :key="side">
        <template v-if="names">
          <NameChain :names="names.slice(0, MOST_NAMED)" :label="name" :marked="newIn(names, cells[0])" />
          <span v-if="names.length > MOST_NAMED" class="small muted"> and {{ names.length - MOST_NAMED }} more</span>
        </template>
        <span v-else class="muted">–</span>
      </td>
    </tr>
  </tbody>
</template>

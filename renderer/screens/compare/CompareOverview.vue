<script setup lang="ts">
import { Star } from 'lucide-vue-next';
import { computed } from 'vue';
import { formatCount } from '../../format/numbers.ts';
import DecidedRows from '../../later/DecidedRows.vue';
import DifferenceList from '../../scenarios/DifferenceList.vue';
import { describeDifferences } from '../../scenarios/differences/index.ts';
import { UiBadge } from '../../ui/index.ts';
import { figureRows } from './figures.ts';
import { JOB_CHANGES, type JobRow } from './job-changes.ts';
import type { Side } from './side.ts';
import SideHeading from './SideHeading.vue';

const { sides, jobs } = defineProps<{ sides: Side[]; jobs: JobRow[]; paper?: boolean }>();
const emit = defineEmits<{ pick: [job: string] }>();

const MOST_NAMED = 3;
const TONES = { better: 'good', worse: 'danger' } as const;

const isCrowded = computed(() => sides.length > 3);
const differences = computed(() => sides.map(({ content }) => describeDifferences(sides[0].content, content)));
const groups = computed(() => Map.groupBy(figureRows(sides), ({ figure }) => figure.group ?? 'Key figures'));
const changes = computed(() =>
  JOB_CHANGES.map(({ name, applies }) => ({
    name,
    bySide: sides.map((side, index) =>
      index > 0 && side.scheduled ? jobs.filter(({ outcomes }) => applies(outcomes[index])) : undefined,
    ),
  })),
);
</script>

<template>
  <table class="table side-table" aria-label="Scenarios side by side" :style="{ '--sides': sides.length }">
    <thead>
      <tr>
        <td />
        <th v-for="side in sides" :key="side.scenario.id" scope="col"><SideHeading :side /></th>
      </tr>
    </thead>
    <tbody>
      <tr>
        <th scope="row">What differs</th>
        <td v-for="({ scenario, content: { plan } }, index) in sides" :key="scenario.id">
          <span v-if="index === 0" class="muted"
            >{{ formatCount(plan.jobs?.length ?? 0, 'job') }} on
            {{ formatCount(plan.machines?.length ?? 0, 'machine') }}</span
          >
          <DifferenceList
            v-else-if="differences[index].length > 0"
            :differences="differences[index]"
            :most="paper ? 30 : 5"
          />
          <span v-else class="muted">The same inputs</span>
        </td>
      </tr>
    </tbody>
    <DecidedRows :decisions="sides.map(({ result }) => result)" />
    <tbody v-for="[group, rows] in groups" :key="group">
      <tr>
        <th scope="rowgroup" :colspan="sides.length + 1">{{ group }}</th>
      </tr>
      <tr v-for="({ figure, cells }, row) in rows" :key="row">
        <th scope="row">{{ figure.name }}</th>
        <td v-for="({ text, difference, isBest }, index) in cells" :key="index">
          <div class="figure">
            <component :is="isBest ? 'strong' : 'span'" class="value" :title="isBest ? 'Best' : undefined">
              {{ text }}
              <Star v-if="isBest && isCrowded" class="star" :size="11" role="img" aria-label="Best" />
            </component>
            <span
              v-if="difference"
              class="small difference"
              :data-tone="difference.verdict ? TONES[difference.verdict] : 'neutral'"
            >
              {{ difference.text
              }}<span v-if="difference.verdict" class="visually-hidden">, {{ difference.verdict }}</span>
            </span>
            <UiBadge v-if="isBest && !isCrowded" tone="good" :icon="Star">Best</UiBadge>
          </div>
        </td>
      </tr>
    </tbody>
    <tbody v-if="sides[0].scheduled && sides.slice(1).some((side) => side.scheduled)">
      <tr>
        <th scope="rowgroup" :colspan="sides.length + 1">Jobs, against the baseline</th>
      </tr>
      <tr v-for="{ name, bySide } in changes" :key="name">
        <th scope="row">{{ name }}</th>
        <td v-for="(changed, index) in bySide" :key="index">
          <div v-if="changed" class="figure">
            <span>{{ changed.length > 0 ? formatCount(changed.length, 'job') : 'None' }}</span>
            <button
              v-for="{ job } in changed.slice(0, MOST_NAMED)"
              :key="job"
              class="small job truncate"
              title="Show on the charts"
              @click="emit('pick', job)"
            >
              {{ job }}
            </button>
            <span v-if="changed.length > MOST_NAMED" class="small muted">…</span>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.star {
  color: var(--good);
  fill: currentColor;
}

.value {
  min-width: 76px;
}

.difference {
  position: relative;
  color: var(--tone);
}

.job {
  color: var(--accent);
}
</style>

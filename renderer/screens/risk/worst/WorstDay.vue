<script setup lang="ts">
import { computed } from 'vue';
import type { Schedule } from '../../../../solver/plan/result.ts';
import type { WorstCase } from '../../../../solver/risk/worst-case.ts';
import { CHECK_TOLERANCE } from '../../../../solver/time/tolerance.ts';
import { formatLength, formatNumber } from '../../../format/numbers.ts';
import type { Analysis } from '../useAnalysis.ts';
import { mishapWords } from '../words.ts';

const { analysis } = defineProps<{ analysis: Analysis<WorstCase> }>();
const picked = defineModel<string>('job');

const MOST_LISTED = 40;

function endsOf(schedule: Schedule): Map<string, number> {
  return new Map(schedule.toSorted((one, other) => one.end - other.end).map(({ job, end }) => [job, end]));
}

const sections = computed(() => {
  const { problem, schedule, report } = analysis;
  const [normal, worst] = [schedule, report.schedule].map(endsOf);
  const late = problem.jobs
    .map(({ id, due, weight }) => ({ job: id, weight, by: worst.get(id)! - due, normally: normal.get(id)! - due }))
    .filter(({ by, normally }) => by > Math.max(0, normally) + CHECK_TOLERANCE)
    .sort((one, other) => other.by - one.by)
    .map(({ job, weight, by, normally }) => ({
      job,
      text: `is ${formatLength(by)} late${weight === 1 ? '' : `, at weight ${formatNumber(weight)}`}`,
      note: normally > CHECK_TOLERANCE ? `${formatLength(normally)} late on a normal day` : '',
    }));
  const mishaps = report.mishaps.map((mishap) => ({ job: mishap.job, text: mishapWords(problem, mishap), note: '' }));
  return [
    { title: 'What goes wrong', lines: mishaps, none: 'Nothing within these limits makes it worse.' },
    ...(problem.jobs.some(({ due }) => due < Infinity)
      ? [{ title: 'Jobs that suffer', lines: late, none: 'No job becomes late.' }]
      : []),
  ];
});
</script>

<template>
  <section v-for="{ title, lines, none } in sections" :key="title" :aria-label="title">
    <h2>{{ title }}</h2>
    <ul v-if="lines.length > 0">
      <li v-for="({ job, text, note }, index) in lines.slice(0, MOST_LISTED)" :key="index">
        <button :aria-pressed="picked === job" @click="picked = picked === job ? undefined : job">
          <strong>{{ job }}</strong> {{ text }}
          <span v-if="note" class="small muted">{{ note }}</span>
        </button>
      </li>
    </ul>
    <p v-else class="muted">{{ none }}</p>
    <p v-if="lines.length > MOST_LISTED" class="muted">and {{ formatNumber(lines.length - MOST_LISTED) }} more</p>
  </section>
</template>

<style scoped>
section {
  padding: 12px 8px 4px;
}

h2,
p,
button {
  padding: 4px 8px;
}

h2 {
  font-size: var(--text-normal);
}

span {
  display: block;
}

ul {
  padding: 0;
  list-style: none;
}

button {
  width: 100%;
  border-radius: var(--radius);
  text-align: left;
  overflow-wrap: anywhere;

  &:hover {
    background: var(--hover);
  }

  &[aria-pressed='true'] {
    background: var(--accent-soft);
  }
}
</style>

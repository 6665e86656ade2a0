<script setup lang="ts">
import { computed, shallowReactive } from 'vue';
import { findRefusals } from '../../../solver/goals/index.ts';
import { compile } from '../../../solver/plan/compile.ts';
import type { Result } from '../../../solver/plan/result.ts';
import { describeQuality } from '../../format/goal.ts';
import { runTask } from '../../host/api.ts';
import { useRuns } from '../../stores/runs.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiBadge, UiButton } from '../../ui/index.ts';
import { type Answered, useOutcome } from '../answered.ts';
import { FIXED, POLICIES, type PolicyClass, withPolicy } from './policies.ts';

const RIVAL_SECONDS = 4;
const { problem, result } = defineProps<Answered>();
const workspace = useWorkspace();
const runs = useRuns();
const rivals = shallowReactive(new Map<PolicyClass | undefined, Result>());

const classes = computed(() =>
  [FIXED, ...POLICIES]
    .map((policy) => ({
      ...policy,
      plan: withPolicy(problem.plan, policy.value),
      isChosen: policy.value === problem.goal.recourse.dispatch,
    }))
    .filter(({ plan }) => findRefusals(compile(plan)).length === 0),
);

async function solveRivals(others: typeof classes.value, signal: AbortSignal): Promise<void> {
  for (const { value, plan } of others) {
    const rival = await runTask('solve', { plan, options: { seconds: RIVAL_SECONDS } }, { signal });
    if (!signal.aborted) rivals.set(value, rival);
  }
}

useOutcome((signal) => {
  rivals.clear();
  return runs.running
    ? undefined
    : solveRivals(
        classes.value.filter(({ isChosen }) => !isChosen),
        signal,
      );
});

const rows = computed(() =>
  classes.value.map((row) => ({ ...row, answer: row.isChosen ? result : rivals.get(row.value) })),
);
const latest = computed(() => Math.max(...rows.value.map(({ answer }) => answer?.objective ?? -Infinity)));
const widthOf = (end: number): string => `${(100 * (end - problem.now)) / Math.max(1e-9, latest.value - problem.now)}%`;

function choose({ plan, answer }: (typeof rows.value)[number]): void {
  workspace.edit('Change how I dispatch', (draft) => Object.assign(draft, { plan, result: answer }));
}
</script>

<template>
  <table class="table" aria-label="Promises side by side">
    <tbody>
      <tr v-for="row in rows" :key="row.label">
        <th scope="row" :title="row.meaning" :class="{ chosen: row.isChosen }">{{ row.label }}</th>
        <template v-if="row.answer?.objective !== undefined">
          <td class="track">
            <div :class="{ chosen: row.isChosen }" :style="{ width: widthOf(row.answer.objective) }" />
          </td>
          <td class="numeric">
            <strong>{{ workspace.dates.moment(row.answer.objective) }}</strong>
          </td>
          <td class="small muted">{{ describeQuality(row.answer) }}</td>
          <td class="numeric">
            <UiBadge v-if="row.isChosen" tone="accent">In use</UiBadge>
            <UiButton
              v-else-if="row.value"
              size="small"
              :aria-label="`Dispatch ${row.label.toLowerCase()}`"
              @click="choose(row)"
              >Use</UiButton
            >
          </td>
        </template>
        <td v-else colspan="4" class="muted">{{ row.answer ? 'No answer in time' : 'Working it out…' }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th,
td {
  height: 36px;
  padding-block: 0;
  white-space: nowrap;
}

th.chosen {
  font-weight: 600;
}

.track {
  width: 100%;

  div {
    height: 12px;
    border-radius: 3px;
    background: var(--border-strong);
  }

  .chosen {
    background: var(--series-1);
  }
}
</style>

<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { clockOf } from '../../service/model/clock.ts';
import type { ScenarioContent } from '../../service/model/content.ts';
import { formatCount, formatLength } from '../format/numbers.ts';
import { dateFormats } from '../format/dates.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { toast, UiBanner, UiButton, UiDialog, UiSegmented } from '../ui/index.ts';
import DifferenceList from './DifferenceList.vue';
import { describeDifferences } from './differences/index.ts';
import { type Actual, compareProgress, mergeProgress, type Progress } from './merge-progress.ts';

/** The open scenario, as a file from another PC has it. */
const { arrived } = defineProps<{ arrived: ScenarioContent }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();

const CHOICES = [
  {
    value: 'progress',
    label: 'Take its progress',
    text: 'Work that was started or done there is recorded here. Everything else stays as it is on this PC.',
  },
  {
    value: 'whole',
    label: 'Take all of it',
    text: 'Its data and schedule replace those here. Progress recorded on this PC is kept.',
  },
  { value: 'copy', label: 'Keep both', text: 'It becomes a scenario of its own, and this one does not change.' },
] as const;

const here = workspace.content;
const incoming = compareProgress(here.plan, arrived.plan);
const choice = ref<(typeof CHOICES)[number]['value']>(
  incoming.news.length + incoming.conflicts.length > 0 ? 'progress' : 'whole',
);
const base = computed(() => (choice.value === 'whole' ? arrived : here));
const merge = computed(() => (choice.value === 'whole' ? compareProgress(arrived.plan, here.plan) : incoming));
const differences = describeDifferences(here, arrived);

/** By job and operation: whose record holds. */
const settled = reactive(new Map<string, 'here' | 'file'>());
const keyOf = ({ job, operation }: Progress): string => JSON.stringify([job, operation]);
const isSettled = computed(
  () => choice.value === 'copy' || merge.value.conflicts.every((conflict) => settled.has(keyOf(conflict))),
);

function describe({ machine, start, end, remaining }: Actual): string {
  const [clock, dates] = [clockOf(base.value.plan), dateFormats(base.value.plan)];
  const rest = end === undefined ? `, ${formatLength(remaining ?? 0)} left` : ` to ${dates.moment(clock.minutes(end))}`;
  return `${machine}, ${dates.moment(clock.minutes(start))}${rest}`;
}

function recordOf({ own, other }: Progress, source: 'here' | 'file'): string {
  return describe((source === 'here') === (choice.value === 'progress') ? own! : other);
}

async function apply(): Promise<void> {
  if (choice.value === 'copy') {
    await workspace.createScenario({ ...arrived, name: `${workspace.scenario!.name}, from file` });
  } else {
    const other = choice.value === 'whole' ? 'here' : 'file';
    const taken = [
      ...merge.value.news,
      ...merge.value.conflicts.filter((conflict) => settled.get(keyOf(conflict)) === other),
    ];
    const plan = mergeProgress(base.value.plan, taken, merge.value.now);
    workspace.replace('Merge from file', {
      ...base.value,
      plan,
      outOfDate: base.value.outOfDate || (taken.length > 0 && !!base.value.result),
    });
    toast(
      choice.value === 'whole'
        ? 'The file’s version is in place.'
        : `Progress merged for ${formatCount(taken.length, 'operation')}.`,
      { tone: 'good' },
    );
  }
  emit('close');
}
</script>

<template>
  <UiDialog :title="`“${workspace.scenario?.name}” differs in the file`" :width="720" @close="emit('close')">
    <div class="stack">
      <DifferenceList
        :differences="differences.length > 0 ? differences : ['Another schedule for the same data']"
        :most="6"
      />
      <UiSegmented v-model="choice" :options="CHOICES" label="What to do" />
      <p class="muted">{{ CHOICES.find(({ value }) => value === choice)?.text }}</p>
      <template v-if="choice !== 'copy'">
        <p v-if="merge.news.length > 0">
          Progress on {{ formatCount(merge.news.length, 'operation') }} merges without conflict.
        </p>
        <UiBanner v-if="merge.strays.length > 0" tone="warning">
          Progress on {{ formatCount(merge.strays.length, 'operation') }}, such as {{ merge.strays[0].job }}, is left
          out: the job or its machine is missing {{ choice === 'whole' ? 'from the file' : 'here' }}. Keep both to lose
          nothing.
        </UiBanner>
        <table v-if="merge.conflicts.length > 0" class="table" aria-label="Conflicting records">
          <thead>
            <tr>
              <th>Which record is right?</th>
              <th v-for="(label, source) in { here: 'On this PC', file: 'In the file' }" :key="source">
                {{ label }}
                <UiButton
                  size="small"
                  variant="ghost"
                  @click="merge.conflicts.forEach((conflict) => settled.set(keyOf(conflict), source))"
                  >Choose all</UiButton
                >
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="conflict in merge.conflicts" :key="keyOf(conflict)">
              <th scope="row">
                {{ conflict.job }} <span class="muted">operation {{ conflict.operation }}</span>
              </th>
              <td v-for="source in ['here', 'file'] as const" :key="source">
                <label class="row">
                  <input
                    type="radio"
                    :name="keyOf(conflict)"
                    :checked="settled.get(keyOf(conflict)) === source"
                    @change="settled.set(keyOf(conflict), source)"
                  />
                  {{ recordOf(conflict, source) }}
                </label>
              </td>
            </tr>
          </tbody>
        </table>
      </template>
    </div>
    <template #footer>
      <UiButton @click="emit('close')">Leave it as it is</UiButton>
      <UiButton variant="primary" :disabled="!isSettled" @click="apply">{{
        choice === 'copy' ? 'Add as a scenario' : 'Merge'
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
input {
  margin: 0;
}
</style>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { operationId, operationsOf } from '../../../../solver/plan/defaults.ts';
import { formatCount } from '../../../format/numbers.ts';
import LengthInput from '../../../grid/LengthInput.vue';
import { useWorkspace } from '../../../stores/workspace.ts';
import { type Option, toast, UiButton, UiCard, UiField, UiNumber, UiSelect } from '../../../ui/index.ts';
import { editUncertainty } from './edit.ts';
import { applyRule, groupOf, jobsIn, type Rule, type Scope } from './rules.ts';

const scope = defineModel<Scope>({ required: true });
const workspace = useWorkspace();

const KINDS: Record<Rule['kind'], { label: string; hint: string }> = {
  longer: { label: 'Runs may take longer', hint: 'Never shorter than planned. 0 makes them certain again.' },
  spread: { label: 'Runs scatter both ways', hint: '19 runs in 20 stay within this much of their planned time.' },
  range: { label: 'Runs have a shortest and a longest time', hint: 'The shortest becomes the planned time.' },
  changeover: {
    label: 'Changeovers may take longer',
    hint: 'Holds for all changeovers to the families of these jobs.',
  },
  delivery: { label: 'Material may arrive late', hint: 'After the job’s release. 0 makes it certain again.' },
};
const KIND_OPTIONS = Object.entries(KINDS).map(([value, { label }]) => ({ value: value as Rule['kind'], label }));
const SCOPE_NAMES = { everything: 'Everything', family: 'A family', product: 'A product', job: 'One job' };

const kind = ref<Rule['kind']>('longer');
const percent = ref<number | undefined>(20);
const delay = ref<number | undefined>(60);
const shortest = ref<number>();
const longest = ref<number>();
const operation = ref(0);

function namesBy(by: Scope['by']): string[] {
  return by === 'everything' ? [] : [...new Set(workspace.plan.jobs?.flatMap((job) => groupOf(job, by) ?? []))];
}

const scopes = computed(() =>
  (Object.keys(SCOPE_NAMES) as Scope['by'][]).map((value) => ({
    value,
    label: SCOPE_NAMES[value],
    disabled: value !== 'everything' && namesBy(value).length === 0,
  })),
);
const jobs = computed(() => jobsIn(workspace.plan, scope.value));
const steps = computed<Option<number>[]>(() => {
  const [longestRoute] = jobs.value.toSorted((one, other) => operationsOf(other).length - operationsOf(one).length);
  return longestRoute?.operations?.map((_, value) => ({ value, label: operationId(longestRoute, value) })) ?? [];
});
const isReversed = computed(() => (shortest.value ?? 0) > (longest.value ?? Infinity));

const rule = computed<Rule | undefined>(() => {
  if (kind.value === 'delivery')
    return delay.value === undefined ? undefined : { kind: 'delivery', minutes: delay.value };
  if (kind.value !== 'range')
    return percent.value === undefined ? undefined : { kind: kind.value, share: percent.value / 100 };
  if (shortest.value === undefined || longest.value === undefined || isReversed.value) return undefined;
  return {
    kind: 'range',
    shortest: shortest.value,
    longest: longest.value,
    operation: operation.value < steps.value.length ? operation.value : 0,
  };
});

function chooseScope(by: Scope['by']): void {
  scope.value = by === 'everything' ? { by } : { by, name: namesBy(by)[0] };
}

function apply(): void {
  const chosen = rule.value;
  const before = workspace.plan;
  if (!chosen) return void toast('Fill in the times first.', { tone: 'warning' });
  editUncertainty('Set uncertainty', (draft) => applyRule(draft, scope.value, chosen), chosen.kind === 'range');
  if (workspace.plan === before) toast('That changes nothing for these jobs.');
}
</script>

<template>
  <UiCard title="Say what is uncertain">
    <form class="stack" @submit.prevent="apply">
      <div class="pair">
        <UiField label="For"
          ><UiSelect :model-value="scope.by" :options="scopes" @update:model-value="chooseScope"
        /></UiField>
        <UiField v-if="scope.by !== 'everything'" label="Which">
          <UiSelect
            :model-value="scope.name"
            :options="namesBy(scope.by).map((value) => ({ value, label: value }))"
            @update:model-value="scope = { by: scope.by, name: $event }"
          />
        </UiField>
      </div>
      <UiField label="What happens"><UiSelect v-model="kind" :options="KIND_OPTIONS" /></UiField>
      <template v-if="kind === 'range'">
        <UiField v-if="steps.length > 1" label="Operation"><UiSelect v-model="operation" :options="steps" /></UiField>
        <div class="pair">
          <UiField label="Shortest"><LengthInput v-model="shortest" /></UiField>
          <UiField label="Longest" :error="isReversed ? 'Less than the shortest.' : undefined"
            ><LengthInput v-model="longest"
          /></UiField>
        </div>
        <p class="small muted">{{ KINDS.range.hint }}</p>
      </template>
      <UiField v-else-if="kind === 'delivery'" label="By up to" :hint="KINDS.delivery.hint"
        ><LengthInput v-model="delay"
      /></UiField>
      <UiField v-else :label="kind === 'spread' ? 'By ±' : 'By up to'" :hint="KINDS[kind].hint">
        <UiNumber v-model="percent" :min="0" :max="kind === 'spread' ? 100 : 1000" unit="%" />
      </UiField>
      <UiButton type="submit" variant="primary" :disabled="jobs.length === 0"
        >Apply to {{ formatCount(jobs.length, 'job') }}</UiButton
      >
    </form>
  </UiCard>
</template>

<style scoped>
.pair {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 12px;
}
</style>

<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue';
import { compile } from '../../../../solver/plan/compile.ts';
import { operationsOf } from '../../../../solver/plan/defaults.ts';
import type { Plan } from '../../../../solver/plan/schema.ts';
import { findIssues } from '../../../../solver/plan/validation/validate.ts';
import { formatCount, formatPercent, formatSigned } from '../../../format/numbers.ts';
import { api } from '../../../host/api.ts';
import { useLibrary } from '../../../stores/library.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiButton, UiDialog } from '../../../ui/index.ts';
import { editUncertainty } from './edit.ts';
import { applyFits, fitsFor, LEAST_RECORDS, recordsOf, type RunRecord } from './fit.ts';
import { DEVIATIONS_PER_SPREAD } from './rules.ts';

const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const library = useLibrary();

const records = shallowRef<RunRecord[]>();
const fits = computed(() => fitsFor(workspace.plan, records.value ?? []));
const jobCount = computed(() => fits.value.reduce((sum, { jobs }) => sum + jobs.length, 0));

function recordsIn(plan: Plan): RunRecord[] {
  const hasActuals = plan.jobs?.flatMap(operationsOf).some(({ actual }) => actual);
  return hasActuals && findIssues(plan).length === 0 ? recordsOf(compile(plan)) : [];
}

onMounted(async () => {
  const others = library.scenarios.filter(({ id, state }) => state !== 'deleted' && id !== workspace.scenario?.id);
  const found = recordsIn(workspace.plan);
  for (const { id } of others) found.push(...recordsIn((await api.content.read({ id })).content.plan));
  records.value = found;
});

function apply(): void {
  editUncertainty('Fit uncertainty', (draft) => applyFits(draft.plan, fits.value));
  emit('close');
}
</script>

<template>
  <UiDialog
    title="Fit from recorded times"
    description="Finished runs in this plant’s scenarios, in working minutes, against their planned times."
    :width="680"
    @close="emit('close')"
  >
    <p v-if="!records" class="muted" role="status">Reading the records…</p>
    <p v-else-if="fits.length === 0">
      A fit needs at least {{ LEAST_RECORDS }} finished runs, and jobs that are still to do. Record starts and ends on
      the Floor screen as work gets done. Runs that were only taken as scheduled do not count.
    </p>
    <div v-else class="stack">
      <table class="table" aria-label="Fitted uncertainty">
        <thead>
          <tr>
            <th scope="col">For</th>
            <th scope="col" class="numeric">Records</th>
            <th scope="col" class="numeric">Typically</th>
            <th scope="col" class="numeric">May take longer</th>
            <th scope="col" class="numeric">Spread</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(fit, index) in fits" :key="index">
            <th scope="row">{{ fit.name }}</th>
            <td class="numeric">{{ fit.records }}</td>
            <td class="numeric">{{ formatSigned(fit.typical, formatPercent) }}</td>
            <td class="numeric">+{{ formatPercent(fit.overrun) }}</td>
            <td class="numeric">± {{ formatPercent(DEVIATIONS_PER_SPREAD * fit.deviation) }}</td>
          </tr>
        </tbody>
      </table>
      <p class="small muted">
        “May take longer” covers nine recorded runs in ten. Planned times stay as they are; where runs are typically
        longer, correct those in the catalog.
      </p>
    </div>
    <template #footer>
      <UiButton @click="emit('close')">{{ fits.length > 0 ? 'Cancel' : 'Done' }}</UiButton>
      <UiButton v-if="fits.length > 0" variant="primary" @click="apply"
        >Apply to {{ formatCount(jobCount, 'job') }}</UiButton
      >
    </template>
  </UiDialog>
</template>

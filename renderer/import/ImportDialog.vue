<script setup lang="ts">
import { FilePlus2 } from 'lucide-vue-next';
import { computed, ref, shallowRef, watch } from 'vue';
import { mergeImport, type MergeMode } from '../../service/model/imported.ts';
import { listNames } from '../../solver/plan/issue.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import { currentData, saveData } from '../editing/edits.ts';
import { startCodec, zoneCodec } from '../editing/time-zones.ts';
import { formatCount, formatNumber } from '../format/numbers.ts';
import { SHEET_TYPES } from '../frame/open-files.ts';
import { TypedInput } from '../grid/index.ts';
import { chooseFiles } from '../host/files.ts';
import { emptyPlan } from '../scenarios/empty-plan.ts';
import { useHistory } from '../stores/history.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useSetting } from '../stores/settings.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { toast, UiButton, UiDialog, UiField, UiInput, UiSegmented, UiSelect } from '../ui/index.ts';
import ImportFindings from './ImportFindings.vue';
import ImportSource from './ImportSource.vue';
import SheetMapping from './SheetMapping.vue';
import { importText, PASTED } from './start-import.ts';
import { useImport } from './useImport.ts';

const MODES = [
  { value: 'add', label: 'Add new jobs only' },
  { value: 'update', label: 'Add and update' },
  { value: 'replace', label: 'Replace all jobs' },
] as const;
const DATE_ORDERS = [
  { value: undefined, label: 'Choose…', disabled: true },
  { value: 'dmy', label: 'Day first: 2/3 is 2 March' },
  { value: 'mdy', label: 'Month first: 2/3 is 3 February' },
] as const;

const navigation = useNavigation();
const workspace = useWorkspace();
const isNewPlant = navigation.importing?.target === 'newPlant';
const files = computed<File[]>((previous) => navigation.importing?.files ?? previous ?? []);
const plantName = ref(files.value[0]?.name.replace(/(?<=.)\.\w+$/, '') ?? 'My plant');
/** A daily file is imported the same way each day, but a few pasted rows are never the whole list. */
const usualMode = useSetting<MergeMode>('import.mode', 'update');
const isPasted = files.value.every(({ name }) => name === PASTED);
const mode = ref(isPasted ? 'update' : usualMode.value);

/** A scenario with no start takes one here, since its sheets may have dates. */
const frame = shallowRef({ start: emptyPlan().start, timeZone: emptyPlan().timeZone });
const base = isNewPlant ? { plan: emptyPlan(), catalog: [] } : currentData();
const asksForStart = isNewPlant || base.plan.start === undefined;
const into = computed(() => (asksForStart ? { ...base, plan: { ...base.plan, ...frame.value } } : base));
const session = useImport(
  () => files.value,
  () => into.value,
);
const { outcome, isReading, dateOrder } = session;

const shown = ref(0);
const sheets = computed(() => outcome.value?.sheets ?? []);
watch(
  () => sheets.value.length,
  () =>
    (shown.value = Math.max(
      0,
      sheets.value.findIndex(({ kind }) => kind === 'jobs'),
    )),
);

const imported = computed(() => outcome.value?.imported);
const hasPlanSheet = computed(() => sheets.value.some(({ kind }) => kind === 'plan'));
const merge = computed(() => imported.value && mergeImport(into.value.plan, imported.value, mode.value));
const summary = computed(() => {
  if (!merge.value) return '';
  const { added, updated, removed } = merge.value.jobs;
  const parts = [
    formatCount(added, 'new job'),
    updated > 0 && `${formatNumber(updated)} updated`,
    removed > 0 && `${formatNumber(removed)} removed`,
  ];
  return [...parts, merge.value.newMachines.length > 0 && formatCount(merge.value.newMachines.length, 'new machine')]
    .filter(Boolean)
    .join(', ');
});
const warnings = computed(() => {
  const { newMachines = [], notes = [] } = merge.value ?? {};
  const isSurprise = newMachines.length > 0 && base.plan.machines?.length && !imported.value?.columns.machines.length;
  return [
    ...(isSurprise ? [`The plant has no ${listNames(newMachines)}, so that will be added to its machines.`] : []),
    ...notes,
    ...(outcome.value?.warnings ?? []),
  ];
});

function close(): void {
  navigation.importing = undefined;
}

async function addFiles(): Promise<void> {
  const more = await chooseFiles({ accept: SHEET_TYPES, multiple: true });
  const kept = files.value.filter(({ name }) => !more.some((file) => file.name === name));
  if (navigation.importing) navigation.importing = { ...navigation.importing, files: [...kept, ...more] };
}

/** Whoever brings due dates wants them met. An exported workbook brings its own goal. */
function withLikelyGoal(plan: Plan): Plan {
  const hasDues = !hasPlanSheet.value && plan.jobs?.some((job) => job.due !== undefined);
  return hasDues ? { ...plan, goal: { minimize: 'tardiness', then: ['makespan'] } } : plan;
}

async function finish(): Promise<void> {
  const [{ plan }, done] = [merge.value!, `Imported: ${summary.value}.`];
  session.remember();
  if (!isPasted) usualMode.value = mode.value;
  close();
  if (isNewPlant) {
    navigation.go('jobs');
    navigation.dialog = undefined;
    await workspace.createPlant({
      name: plantName.value.trim() || 'My plant',
      plan: withLikelyGoal(imported.value!.plan),
    });
    return toast(`${done} Press Optimize for a schedule.`, { tone: 'good' });
  }
  saveData('Import', { ...base, plan });
  toast(done, { tone: 'good', action: { label: 'Undo', run: () => useHistory().undo() } });
}
</script>

<template>
  <UiDialog title="Import" :width="files.length > 0 ? 1080 : 560" @close="close">
    <div class="stack">
      <ImportSource v-if="files.length === 0" @paste="importText" @choose="addFiles" />
      <p v-else-if="!outcome" class="muted reading" role="status">
        Reading
        {{
          listNames(
            files.map(({ name }) => name),
            3,
          )
        }}…
      </p>
      <template v-else>
        <div v-if="asksForStart || outcome.needsDateOrder || dateOrder" class="row settings">
          <UiField v-if="isNewPlant" label="Plant name"><UiInput v-model="plantName" live /></UiField>
          <template v-if="asksForStart && !hasPlanSheet">
            <UiField label="The plan starts"
              ><TypedInput
                :codec="startCodec(frame)"
                :model-value="frame.start"
                @update:model-value="frame = { ...frame, start: $event ?? frame.start }"
            /></UiField>
            <UiField label="Time zone"
              ><TypedInput
                :codec="zoneCodec"
                :model-value="frame.timeZone"
                @update:model-value="frame = { ...frame, timeZone: $event ?? frame.timeZone }"
            /></UiField>
          </template>
          <UiField v-if="outcome.needsDateOrder || dateOrder" label="Date order"
            ><UiSelect v-model="dateOrder" :options="DATE_ORDERS"
          /></UiField>
        </div>
        <div v-if="sheets.length > 1" class="sheets">
          <UiSegmented
            v-model="shown"
            label="Sheet"
            :options="sheets.map(({ name, kind }, value) => ({ value, label: kind ? name : `${name} (passed over)` }))"
          />
        </div>
        <SheetMapping v-if="sheets[shown]" :sheet="sheets[shown]" :session />
        <ImportFindings :errors="outcome.errors" :warnings />
        <div v-if="base.plan.jobs?.length && imported?.columns.jobs.length" class="row">
          <UiSegmented v-model="mode" label="Jobs that are already there" :options="MODES" />
          <span class="small muted">Jobs are matched by id, and keep their pins and progress.</span>
        </div>
      </template>
    </div>
    <template v-if="files.length > 0" #footer>
      <UiButton
        variant="ghost"
        :icon="FilePlus2"
        title="Add more sheets, or choose a file again after mending it"
        @click="addFiles"
        >Add or reload files…</UiButton
      >
      <span class="spacer summary" role="status">{{ isReading ? 'Reading…' : summary }}</span>
      <UiButton @click="close">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!merge || isReading" @click="finish">Import</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.reading {
  padding: 96px 0;
  text-align: center;
}

.settings {
  align-items: flex-start;
  gap: 12px;

  > * {
    width: 230px;
  }
}

.sheets {
  overflow-x: auto;
  white-space: nowrap;
}

.summary {
  margin-right: 8px;
  text-align: right;
}
</style>

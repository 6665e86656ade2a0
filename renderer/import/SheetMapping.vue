<script setup lang="ts">
import { computed } from 'vue';
import { columnsOf, SHEET_KINDS, sheetName } from '../../service/model/sheet-columns.ts';
import type { SheetPreview } from '../../service/sheets/import/preview.ts';
import { formatCount } from '../format/numbers.ts';
import { UiSelect } from '../ui/index.ts';
import type { ImportSession } from './useImport.ts';

const { sheet } = defineProps<{ sheet: SheetPreview; session: ImportSession }>();

const KINDS = [
  { value: null, label: 'Other data: pass over' },
  ...SHEET_KINDS.map((kind) => ({ value: kind, label: sheetName(kind) })),
];
const UNITS = [
  { value: 's', label: 'in seconds' },
  { value: 'min', label: 'in minutes' },
  { value: 'h', label: 'in hours' },
  { value: 'd', label: 'in days' },
] as const;
const LENGTHS = ['duration', 'setup', 'overrun', 'setupOverrun', 'releaseDelay', 'remaining', 'time'];

const fields = computed(() => [
  { value: null, label: 'Not used' },
  ...Object.entries(sheet.kind ? columnsOf(sheet.kind) : {}).map(([value, { names }]) => ({ value, label: names[0] })),
]);
const shownRows = computed(() => sheet.columns[0]?.cells.length ?? 0);
</script>

<template>
  <div class="stack">
    <div class="row">
      <strong class="truncate">{{ sheet.name }}</strong>
      <span class="muted">{{ formatCount(sheet.rowCount, 'row') }} of</span>
      <UiSelect
        aria-label="What the sheet holds"
        :options="KINDS"
        :model-value="sheet.kind ?? null"
        @update:model-value="session.setKind(sheet, $event)"
      />
      <span class="spacer" />
      <span v-if="sheet.isTable" class="small muted">Say what each column is. Your choices are remembered.</span>
    </div>
    <div class="sample" tabindex="0" role="group" :aria-label="`First rows of ${sheet.name}`">
      <table class="table">
        <thead>
          <tr>
            <th v-for="({ header, field, unit }, index) in sheet.columns" :key="index" scope="col">
              <span class="header truncate" :title="header">{{ header || '(no header)' }}</span>
              <template v-if="sheet.isTable && header">
                <UiSelect
                  :aria-label="`Meaning of ${header}`"
                  :class="{ mapped: field }"
                  :options="fields"
                  :model-value="field ?? null"
                  @update:model-value="session.setColumn(sheet, header, $event)"
                />
                <UiSelect
                  v-if="field && LENGTHS.includes(field)"
                  :aria-label="`Unit of ${header}`"
                  :options="UNITS"
                  :model-value="unit ?? 'min'"
                  @update:model-value="session.setColumn(sheet, header, field, $event)"
                />
              </template>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="line in shownRows" :key="line">
            <td
              v-for="({ cells, field }, index) in sheet.columns"
              :key="index"
              class="truncate"
              :class="{ muted: !sheet.kind || (sheet.isTable && !field) }"
            >
              {{ cells[line - 1] }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.sample {
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

th {
  vertical-align: top;
  background: var(--surface-sunken);

  > * {
    display: block;
    width: 112px;
  }

  > select {
    height: 26px;
    margin-top: 4px;
    color: var(--text-muted);
  }

  > .mapped {
    border-color: var(--accent);
    color: var(--accent);
  }
}

.header {
  font-weight: 600;
  color: var(--text);
}

td {
  max-width: 180px;
  padding-block: 4px;
}
</style>

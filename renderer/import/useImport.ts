import { computed, type Ref, ref, type ShallowRef, shallowRef, watch } from 'vue';
import type { SheetKind } from '../../service/model/sheet-columns.ts';
import { SHEET_LIMITS, tooLarge } from '../../service/model/sheet-limits.ts';
import { headerKey, type Mapping, NO_MAPPING } from '../../service/model/sheet-mapping.ts';
import type { ImportOutcome } from '../../service/sheets/import/import-sheets.ts';
import type { SheetPreview } from '../../service/sheets/import/preview.ts';
import type { DateOrder } from '../../solver/time/typed-date.ts';
import type { LengthUnit } from '../../solver/time/typed-length.ts';
import type { Data } from '../editing/references.ts';
import { isCancelled, runTask } from '../host/api.ts';
import { useSetting } from '../stores/settings.ts';
import { MAPPING_SETTING, PASTED } from './start-import.ts';

export interface ImportSession {
  outcome: ShallowRef<ImportOutcome | undefined>;
  isReading: Ref<boolean>;
  dateOrder: Ref<DateOrder | undefined>;
  setKind(sheet: SheetPreview, kind: SheetKind | null): void;
  setColumn(sheet: SheetPreview, header: string, field: string | null, unit?: LengthUnit): void;
  /** Keeps the mapping for the next import. */
  remember(): void;
}

/** The next `Sheet1` may hold anything. */
const UNNAMED_SHEET = /^\p{L}+ ?\d$/u;

const failure = (message: string): ImportOutcome => ({
  errors: [message],
  warnings: [],
  needsDateOrder: false,
  sheets: [],
});

/** Reads the files, and again whenever the planner corrects how they are understood. */
export function useImport(files: () => File[], into: () => Data): ImportSession {
  const remembered = useSetting<Mapping>(MAPPING_SETTING, NO_MAPPING);
  const mapping = shallowRef(remembered.value);
  const dateOrder = ref<DateOrder>();
  const outcome = shallowRef<ImportOutcome>();
  const isReading = ref(false);
  const sources = computed(() =>
    Promise.all(files().map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }))),
  );

  async function read(signal: AbortSignal): Promise<ImportOutcome> {
    const large = files().find((file) => file.size > SHEET_LIMITS.fileBytes);
    if (large) return failure(`${large.name} ${tooLarge(large.size)}`);
    const request = { files: await sources.value, into: into(), mapping: mapping.value, dateOrder: dateOrder.value };
    return runTask('importSheets', request, { signal });
  }

  watch(
    [files, into, mapping, dateOrder],
    async ([current], _, onCleanup) => {
      isReading.value = current.length > 0;
      if (!isReading.value) return void (outcome.value = undefined);
      const controller = new AbortController();
      onCleanup(() => controller.abort());
      const next = await read(controller.signal).catch((error: Error) =>
        isCancelled(error) ? undefined : failure(error.message),
      );
      if (!controller.signal.aborted) [outcome.value, isReading.value] = [next, false];
    },
    { immediate: true },
  );

  return {
    outcome,
    isReading,
    dateOrder,
    setKind({ name }, kind) {
      mapping.value = {
        ...mapping.value,
        sheets: [...mapping.value.sheets.filter((sheet) => sheet.name !== name), { name, kind }],
      };
    },
    setColumn({ kind, columns }, header, field, unit) {
      // The column that had the field gives it up.
      const displaced = columns.filter(
        (column) => field !== null && column.field === field && column.header !== header,
      );
      const changes = [
        ...displaced.map((column) => ({ header: column.header, field: null })),
        { header, field, unit },
      ].map((one) => ({ kind: kind!, ...one }));
      const stays = (old: Mapping['columns'][number]): boolean =>
        !changes.some((one) => one.kind === old.kind && headerKey(one.header) === headerKey(old.header));
      mapping.value = { ...mapping.value, columns: [...mapping.value.columns.filter(stays), ...changes] };
    },
    remember() {
      remembered.value = {
        ...mapping.value,
        sheets: mapping.value.sheets.filter(({ name }) => name !== PASTED && !UNNAMED_SHEET.test(name)),
      };
    },
  };
}

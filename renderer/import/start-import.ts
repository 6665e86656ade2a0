import { columnsOf } from '../../service/model/sheet-columns.ts';
import { headerKey, type Mapping, NO_MAPPING } from '../../service/model/sheet-mapping.ts';
import { openFiles, SHEET_TYPES } from '../frame/open-files.ts';
import { runTask } from '../host/api.ts';
import { chooseFiles, saveFile } from '../host/files.ts';
import { emptyPlan } from '../scenarios/empty-plan.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useSetting } from '../stores/settings.ts';

export const MAPPING_SETTING = 'import.mapping';
export const PASTED = 'Pasted cells';

export async function importFiles(): Promise<void> {
  await openFiles(await chooseFiles({ accept: SHEET_TYPES, multiple: true }));
}

export function importText(text: string): void {
  useNavigation().importing = { files: [new File([text], PASTED)], target: 'scenario' };
}

/** Cells pasted with their headers go to the import, which places each column by its name. */
export function importIfHeaded(cells: string[][], text: string): boolean {
  const mapped = useSetting<Mapping>(MAPPING_SETTING, NO_MAPPING).value.columns.map(({ header }) => header);
  const known = new Set([...Object.values(columnsOf('jobs')).flatMap(({ names }) => names), ...mapped].map(headerKey));
  const isHeader = (row: string[]): boolean =>
    new Set(row.map((cell) => headerKey(cell.replace(/[([].*/, ''))).filter((key) => key && known.has(key))).size >= 2;
  const isHeaded = cells.length > 1 && cells.slice(0, 5).some(isHeader);
  if (isHeaded) importText(text);
  return isHeaded;
}

export async function saveTemplate(): Promise<void> {
  saveFile('Shiftwright template.xlsx', await runTask('sheetTemplate', { today: emptyPlan().start!.slice(0, 10) }));
}

import { api } from '../host/api.ts';
import { desktop } from '../host/desktop.ts';
import { chooseFiles } from '../host/files.ts';
import { welcome } from '../scenarios/transfer.ts';
import { useDocuments } from '../stores/documents.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { toast } from '../ui/toasts.ts';

export const SHEET_TYPES = '.xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt';

const LARGEST_FILE_MB = 250;

const isOwnFile = ({ name }: File): boolean => /\.(json|shiftwright)$/i.test(name);

async function openOwnFile(file: File): Promise<void> {
  if (file.size > LARGEST_FILE_MB * 2 ** 20) {
    return toast(`${file.name} is larger than ${LARGEST_FILE_MB} MB. Export its scenarios one at a time.`, {
      tone: 'danger',
    });
  }
  await useDocuments().flush();
  const opened = await api.transfer.open({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  if ('arrival' in opened) return welcome(opened.arrival);
  const { plan } = opened;
  useNavigation().go('schedule');
  await useWorkspace().createPlant({ name: plan.name?.trim() || file.name.replace(/(?<=.)\.\w+$/, ''), plan });
}

/** Opens plans and carried work, and hands spreadsheets to the import. */
export async function openFiles(files: File[], target?: 'newPlant'): Promise<void> {
  const workspace = useWorkspace();
  const navigation = useNavigation();
  for (const file of files.filter(isOwnFile)) await openOwnFile(file);
  const sheets = files.filter((file) => !isOwnFile(file));
  if (sheets.length > 0)
    navigation.importing = { files: sheets, target: target ?? (workspace.scenario ? 'scenario' : 'newPlant') };
}

export async function chooseAndOpen(): Promise<void> {
  await openFiles(await chooseFiles({ accept: `.shiftwright,.json,${SHEET_TYPES}`, multiple: true }));
}

/** A file dropped where nothing else takes it is opened, instead of replacing the page. */
export function acceptDroppedFiles(): void {
  desktop?.onOpenFile(({ name, bytes }) => void openFiles([new File([bytes], name)]));
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (event.defaultPrevented || files.length === 0) return;
    event.preventDefault();
    void openFiles(files);
  });
}

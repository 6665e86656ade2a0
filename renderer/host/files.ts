import { nextTick } from 'vue';
import { desktop } from './desktop.ts';
import { safeFileName } from './file-name.ts';

// Electron answers a file input and a download with the system's own dialogs, so both hosts share this code.

/** No files if the planner cancels. */
export function chooseFiles({ accept = '', multiple = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

export function saveFile(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: safeFileName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function printPage(): Promise<void> {
  await nextTick();
  window.print();
}

/** A browser offers PDF as a printer, and names the file after the page's title. */
export async function savePdf(name: string): Promise<void> {
  await nextTick();
  const stem = name.replace(/\.pdf$/i, '');
  if (desktop) return desktop.savePdf(safeFileName(`${stem}.pdf`));
  const { title } = document;
  document.title = stem;
  window.print();
  document.title = title;
}

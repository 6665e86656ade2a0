import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import type { Service } from '../service/service.ts';
import { CHANNELS } from './channels.ts';
import type { OpenedFiles } from './opened-files.ts';

/** Answers the preload script. The listeners are this window's own, and it can show nothing but the application. */
export function linkWindow(window: BrowserWindow, service: Service, files: OpenedFiles): void {
  const page = window.webContents;
  const send = (channel: string, value: unknown): void => {
    if (!page.isDestroyed()) page.send(channel, value);
  };
  const connect = (): ReturnType<Service['connect']> => service.connect((text) => send(CHANNELS.service, text));
  let connection = connect();

  // A reloaded page starts afresh, and what its predecessor was waiting for is cancelled.
  page.on('did-navigate', () => {
    connection.close();
    connection = connect();
    files.deliverTo(undefined);
  });
  window.on('closed', () => connection.close());

  page.ipc.on(CHANNELS.service, (_event, text: string) => connection.receive(text));
  page.ipc.on(CHANNELS.readyForFiles, () => files.deliverTo((file) => send(CHANNELS.openFile, file)));
  page.ipc.on(CHANNELS.progress, (_event, share: number) => window.setProgressBar(Number(share)));
  page.ipc.handle(CHANNELS.savePdf, (_event, name: string) => savePdf(window, basename(String(name))));
}

async function savePdf(window: BrowserWindow, name: string): Promise<void> {
  const pageSize = ['US', 'CA', 'MX'].includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4';
  const pdf = await window.webContents.printToPDF({ pageSize, printBackground: true, preferCSSPageSize: true });
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(app.getPath('documents'), name),
    filters: [{ name: 'PDF', extensions: ['pdf'] }],
  });
  if (canceled) return;
  await writeFile(filePath, pdf).catch((error: Error) =>
    dialog.showErrorBox('The PDF could not be saved', error.message),
  );
}

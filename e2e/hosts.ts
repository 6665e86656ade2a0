import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { _electron, type BrowserContext, type Page } from '@playwright/test';
import { ROOT, startServer } from './server.ts';

export const IS_ELECTRON = process.env.SHIFTWRIGHT_E2E_HOST === 'electron';

export interface Download {
  name: string;
  bytes: Buffer;
}

/** The running application. What differs between the two hosts ends here. */
export interface Launch {
  page: Page;
  /** The process that holds the service. */
  pid: number;
  download(trigger: () => Promise<unknown>): Promise<Download>;
  /** The page as it prints. */
  pdf(): Promise<Buffer>;
  quit(): Promise<void>;
}

export async function launchInBrowser(dataFolder: string, context: BrowserContext): Promise<Launch> {
  const [server, page] = await Promise.all([startServer(dataFolder), context.newPage()]);
  await page.goto(server.url.href);
  return {
    page,
    pid: server.pid,
    async download(trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    pdf: () => page.pdf({ preferCSSPageSize: true }),
    async quit() {
      await page.close();
      await server.stop();
    },
  };
}

export interface Environment {
  locale?: string;
  timezoneId?: string;
  viewport?: { width: number; height: number } | null;
}

export async function launchInElectron(
  dataFolder: string,
  { locale, timezoneId, viewport }: Environment,
): Promise<Launch> {
  const electron = await _electron.launch({
    args: [ROOT, `--lang=${locale}`],
    env: { ...process.env, SHIFTWRIGHT_DATA: dataFolder },
    locale,
    timezoneId,
  });
  const page = await electron.firstWindow();
  if (viewport) await page.setViewportSize(viewport);
  return {
    page,
    pid: electron.process().pid!,
    async download(trigger) {
      // A save path stands in for the system's dialog, which no test can press.
      const saved = electron.evaluate(
        ({ session }, folder) =>
          new Promise<string>((resolve) => {
            session.defaultSession.once('will-download', (_event, item) => {
              item.setSavePath(`${folder}/${item.getFilename()}`);
              item.once('done', () => resolve(item.getSavePath()));
            });
          }),
        dataFolder,
      );
      await trigger();
      const path = await saved;
      return { name: basename(path), bytes: readFileSync(path) };
    },
    async pdf() {
      const encoded = await electron.evaluate(async ({ BrowserWindow }) =>
        (await BrowserWindow.getAllWindows()[0].webContents.printToPDF({ preferCSSPageSize: true })).toString('base64'),
      );
      return Buffer.from(encoded, 'base64');
    },
    quit: () => electron.close(),
  };
}

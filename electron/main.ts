import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import { defaultDataFolder } from '../service/paths.ts';
import { startService } from '../service/service.ts';
import { linkWindow } from './link.ts';
import { openLog } from './log.ts';
import { installMenu } from './menu.ts';
import { filesIn, OpenedFiles } from './opened-files.ts';
import { lockDownSession, registerScheme } from './session.ts';
import { startUtilityProcess } from './utility-process.ts';
import { createWindow, loadApplication } from './window.ts';

const dataFolder = defaultDataFolder();
const log = openLog(dataFolder);
const files = new OpenedFiles();
let window: BrowserWindow | undefined;

async function start(): Promise<void> {
  lockDownSession();
  const service = await startService({ dataFolder, log: log.write, startSolverProcess: startUtilityProcess });

  // Quitting waits for this, so that a run's best answer is stored and the database is closed.
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service
      .close()
      .catch(log.write)
      .finally(() => app.exit());
  });

  window = createWindow(log.write);
  window.on('closed', () => (window = undefined));
  linkWindow(window, service, files);
  installMenu(window, dataFolder, log.file);
  files.add(filesIn(process.argv, process.cwd()));
  loadApplication(window, log.write);
}

function failToStart(error: Error): void {
  log.write(error);
  dialog.showErrorBox('Shiftwright could not start', `${error.message}\n\nThe details are in ${log.file}.`);
  app.exit(1);
}

function bringForward(paths: string[]): void {
  if (window?.isMinimized()) window.restore();
  window?.focus();
  files.add(paths);
}

// The lock belongs to the profile, so there is one instance for each data folder.
try {
  const profile = join(dataFolder, 'profile');
  mkdirSync(profile, { recursive: true });
  app.setPath('userData', profile);
} catch (error) {
  // The window still opens, on the default profile, and says what is wrong with the folder.
  log.write(error);
}

if (app.requestSingleInstanceLock()) {
  process.on('uncaughtException', log.write).on('unhandledRejection', log.write);
  registerScheme();
  app.on('second-instance', (_event, argv, workingDirectory) => bringForward(filesIn(argv, workingDirectory)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    bringForward([path]);
  });
  app.on('window-all-closed', () => app.quit());
  // Never awaited at the top level: Electron becomes ready only once this module has finished loading.
  app.whenReady().then(start).catch(failToStart);
} else {
  app.quit();
}

import { join } from 'node:path';
import { BrowserWindow, dialog, nativeTheme } from 'electron';
import { ROOT } from '../service/paths.ts';
import { APPLICATION_URL } from './session.ts';
import { rememberedState, rememberState } from './window-state.ts';

type Log = (entry: unknown) => void;

export function createWindow(log: Log): BrowserWindow {
  const state = rememberedState();
  const window = new BrowserWindow({
    ...(state?.bounds ?? { width: 1366, height: 768 }),
    minWidth: 960,
    minHeight: 600,
    title: 'Shiftwright',
    icon: join(ROOT, 'resources', 'icons', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111317' : '#f5f6f8',
    webPreferences: {
      preload: join(ROOT, 'out', 'preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (state?.maximized ?? true) window.maximize();
  rememberState(window, log);

  const page = window.webContents;
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (event) => {
    if (event.url !== APPLICATION_URL) event.preventDefault();
  });
  page.on('console-message', ({ level, message }) => {
    if (level === 'error') log(`Page: ${message}`);
  });
  page.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    log(`The page ended: ${reason}`);
    const detail = 'Everything that was saved is safe.';
    if (confirms(window, 'The window stopped unexpectedly.', detail, ['Reload', 'Quit'])) loadApplication(window, log);
    else window.destroy();
  });
  // Electron shows no prompt of its own when the page objects to closing; preventing the event overrules the page.
  page.on('will-prevent-unload', (event) => {
    const detail = 'If you close now, that change is lost.';
    if (!confirms(window, 'Your last change is not saved.', detail, ['Stay', 'Close anyway'])) event.preventDefault();
  });
  return window;
}

export function loadApplication(window: BrowserWindow, log: Log): void {
  window.loadURL(APPLICATION_URL).catch(log);
}

/** True for the first button, which is also the answer to Escape. */
function confirms(window: BrowserWindow, message: string, detail: string, buttons: string[]): boolean {
  return dialog.showMessageBoxSync(window, { type: 'warning', message, detail, buttons, cancelId: 0 }) === 0;
}

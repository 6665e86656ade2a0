import { app, type BrowserWindow, Menu, type MenuItemConstructorOptions as Item, shell } from 'electron';
import type { Command } from '../service/rpc/desktop-bridge.ts';
import { CHANNELS } from './channels.ts';

const SEPARATOR: Item = { type: 'separator' };

export function installMenu(window: BrowserWindow, dataFolder: string, logFile: string): void {
  const isMac = process.platform === 'darwin';
  const item = (label: string, command: Command, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => window.webContents.send(CHANNELS.command, command),
  });
  const about = item('About Shiftwright', 'about');
  const onMac = (...items: Item[]): Item[] => (isMac ? items : []);
  const elsewhere = (...items: Item[]): Item[] => (isMac ? [] : items);

  const template: Item[] = [
    ...onMac({
      label: 'Shiftwright',
      submenu: [about, SEPARATOR, { role: 'hide' }, { role: 'hideOthers' }, SEPARATOR, { role: 'quit' }],
    }),
    {
      label: '&File',
      submenu: [
        item('Open…', 'open', 'CmdOrCtrl+O'),
        item('Export scenario…', 'export', 'CmdOrCtrl+E'),
        SEPARATOR,
        item('Print…', 'print', 'CmdOrCtrl+P'),
        item('Backups…', 'backups'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      // On macOS the clipboard's keys work only through these items.
      label: '&Edit',
      submenu: [
        item('Undo', 'undo', 'CmdOrCtrl+Z'),
        item('Redo', 'redo', isMac ? 'Shift+Cmd+Z' : 'Ctrl+Y'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&Scenario',
      submenu: [
        item('Optimize or stop', 'optimize', 'CmdOrCtrl+Enter'),
        item('New what-if…', 'branch', 'CmdOrCtrl+N'),
        item('All scenarios…', 'scenarios', 'CmdOrCtrl+L'),
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' },
        ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } as const]),
      ],
    },
    ...onMac({ role: 'windowMenu' }),
    {
      label: '&Help',
      role: 'help',
      submenu: [
        { label: 'Open the data folder', click: () => void shell.openPath(dataFolder) },
        { label: 'Show the log file', click: () => shell.showItemInFolder(logFile) },
        ...elsewhere(SEPARATOR, about),
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

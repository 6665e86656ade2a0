// Loads a packaged application's main bundle as Electron would, and lets the test play the user and the page.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { app, becomeReady, shellState, test } from './electron.ts';

const url = import.meta.resolve('./electron.ts');
registerHooks({
  resolve: (name, context, next) => (name === 'electron' ? { url, shortCircuit: true } : next(name, context)),
});
process.on('disconnect', () => process.exit());

test.answer({
  async fetch(address) {
    const response = await shellState.schemes.get(new URL(address).protocol.slice(0, -1))({ url: address });
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: Buffer.from(await response.arrayBuffer()),
    };
  },
  navigated: () => shellState.window.webContents.emit('did-navigate'),
  fromPage: (channel, value) => shellState.window.webContents.ipc.emit(channel, {}, value),
  chooseMenu: (label) =>
    shellState.menu
      .flatMap(({ submenu }) => submenu ?? [])
      .find((item) => item.label === label)
      .click(),
  launchAgain: (argv, folder) => app.emit('second-instance', {}, argv, folder),
  closeWindow: () => shellState.window.close(),
  async inspect() {
    const { window, requestFilter } = shellState;
    const verdict = await new Promise((resolve) => requestFilter.listener({}, resolve));
    return { options: window.options, progress: window.progress, blocked: verdict.cancel ? requestFilter.urls : [] };
  },
});

const archive = process.argv[2];
await import(pathToFileURL(join(archive, JSON.parse(readFileSync(join(archive, 'package.json'), 'utf8')).main)).href);
// As in Electron, readiness comes only once the entry has been evaluated: a top-level wait for it would hang here.
becomeReady();

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserContext } from '@playwright/test';
import { linkTo } from './link.ts';

/** A browser cannot open the application's own scheme. Every request for this origin is answered by the main process. */
const ORIGIN = 'http://shiftwright.localhost';

/** Runs in the page: the preload script as a sandbox runs it, as one function whose `require` knows only Electron. */
function sandbox(preload) {
  const listeners = new EventTarget();
  window.fromMain = (channel, value) => listeners.dispatchEvent(new CustomEvent(channel, { detail: value }));
  const electron = {
    contextBridge: { exposeInMainWorld: (name, api) => (window[name] = Object.freeze(api)) },
    ipcRenderer: {
      on: (channel, listener) => listeners.addEventListener(channel, ({ detail }) => listener({}, detail)),
      send: (channel, value) => window.toMain(channel, structuredClone(value)),
    },
  };
  preload((name) => {
    if (name !== 'electron') throw new Error(`A sandboxed preload cannot load ${name}.`);
    return electron;
  });
}

export async function launchStandIn(archive: string, dataFolder: string, context: BrowserContext) {
  const main = fork(join(import.meta.dirname, 'main-process.ts'), [archive], {
    cwd: tmpdir(),
    env: { ...process.env, SHIFTWRIGHT_DATA: dataFolder },
    execArgv: [],
    serialization: 'advanced',
  });
  const exited = once(main, 'exit');
  const { call, answer } = linkTo(main);
  const requested = Promise.withResolvers<string[]>();
  answer({
    load: (...args) => requested.resolve(args),
    toPage: (...message) =>
      page.evaluate(([channel, value]) => window.fromMain(channel, value), message).catch(() => {}),
  });
  const [url, preload] = await Promise.race([
    requested.promise,
    exited.then(() => Promise.reject(new Error('The main process ended.'))),
  ]);

  const page = await context.newPage();
  await page.exposeFunction('toMain', (channel, value) => void call('fromPage', channel, value));
  await page.addInitScript(`(${sandbox})(function (require) { ${readFileSync(preload, 'utf8')} })`);
  await page.route('**', async (route) =>
    route.fulfill(await call('fetch', route.request().url().replace(`${ORIGIN}/`, url))),
  );
  await call('navigated');
  await page.goto(ORIGIN);

  return {
    page,
    call,
    pid: main.pid!,
    download: () => Promise.reject(new Error('The stand-in has no save dialog.')),
    async quit() {
      await page.close();
      void call('closeWindow');
      await exited;
    },
  };
}

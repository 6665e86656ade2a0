// Stands in for the `electron` module in the main process. It is strict: what it does not model throws, and so does
// what Electron allows only before, or only after, the app is ready. The test's browser plays the window's page.
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { sep } from 'node:path';
import { linkTo } from './link.ts';

export const test = linkTo(process);

let isReady = false;
const ready = Promise.withResolvers();

function strict(name, object) {
  return new Proxy(object, {
    get(target, key) {
      if (typeof key === 'string' && key !== 'then' && !(key in target))
        throw new Error(`${name}.${key} is not modelled.`);
      return target[key];
    },
  });
}

const emitter = (name, members) => strict(name, Object.assign(new EventEmitter(), members));

function onlyWhenReady(expected, work) {
  return (...args) => {
    if (isReady !== expected) throw new Error(`Called ${isReady ? 'after' : 'before'} the app was ready.`);
    return work(...args);
  };
}

const afterReady = (work) => onlyWhenReady(true, work);
const beforeReady = (work) => onlyWhenReady(false, work);

/** Emits an event that may be prevented, and tells whether it was not. */
function isAllowed(target, name, details = {}) {
  let allowed = true;
  target.emit(name, { ...details, preventDefault: () => (allowed = false) });
  return allowed;
}

/** What the main process has set up, for the test to drive and inspect. */
export const shellState = {
  window: undefined,
  menu: [],
  schemes: new Map(),
  handlers: new Map(),
  requestFilter: undefined,
};

export function becomeReady() {
  isReady = true;
  ready.resolve();
}

const paths = { documents: tmpdir() };

export const app = emitter('app', {
  isPackaged: true,
  whenReady: () => ready.promise,
  requestSingleInstanceLock: () => true,
  getLocaleCountryCode: afterReady(() => 'GB'),
  getPath: (name) => paths[name],
  setPath: beforeReady((name, path) => {
    if (!existsSync(path)) throw new Error(`${path} does not exist.`);
    paths[name] = path;
  }),
  quit: () => isAllowed(app, 'will-quit') && process.exit(),
  exit: (code) => process.exit(code),
});

export const BrowserWindow = function (options) {
  afterReady(() => {})();
  let isDestroyed = false;
  const alive =
    (work) =>
    (...args) => {
      if (isDestroyed) throw new Error('Object has been destroyed');
      return work(...args);
    };
  const webContents = emitter('webContents', {
    ipc: emitter('ipc', { handle: (channel, handler) => shellState.handlers.set(channel, handler) }),
    send: alive((channel, value) => void test.call('toPage', channel, structuredClone(value))),
    isDestroyed: () => isDestroyed,
    setWindowOpenHandler: () => {},
    printToPDF: async () => Buffer.from('%PDF-'),
  });
  const window = emitter('window', {
    options,
    webContents,
    progress: [],
    loadURL: (url) => test.call('load', url, options.webPreferences.preload),
    setProgressBar: alive((share) => window.progress.push(share)),
    getNormalBounds: alive(() => ({ x: 40, y: 30, width: 1200, height: 700 })),
    isMaximized: alive(() => false),
    isMinimized: alive(() => false),
    maximize: () => {},
    focus: () => {},
    close() {
      if (!isAllowed(window, 'close')) return;
      isDestroyed = true;
      window.emit('closed');
      app.emit('window-all-closed');
    },
  });
  return (shellState.window = window);
};

export const utilityProcess = strict('utilityProcess', {
  fork: afterReady((entry) => {
    if (entry.includes(`${sep}app.asar${sep}`)) throw new Error('The solver must be started from outside the archive.');
    const child = fork(entry, {
      execArgv: ['--import', import.meta.resolve('./parent-port.ts')],
      serialization: 'advanced',
    });
    const utility = emitter('utility', {
      postMessage: (message) => child.send(message, () => {}),
      kill: () => child.kill(),
    });
    // The parent's event delivers the bare value.
    for (const name of ['spawn', 'message', 'exit']) child.on(name, (value) => utility.emit(name, value));
    return utility;
  }),
});

export const protocol = strict('protocol', {
  registerSchemesAsPrivileged: beforeReady((schemes) =>
    schemes.forEach(({ scheme }) => shellState.schemes.set(scheme, undefined)),
  ),
  handle: afterReady((scheme, handler) => {
    if (!shellState.schemes.has(scheme)) throw new Error(`The scheme ${scheme} was not registered.`);
    shellState.schemes.set(scheme, handler);
  }),
});

const defaultSession = emitter('session', {
  webRequest: strict('webRequest', {
    onBeforeRequest: (filter, listener) => (shellState.requestFilter = { ...filter, listener }),
  }),
  setPermissionRequestHandler: () => {},
  setPermissionCheckHandler: () => {},
  setSpellCheckerEnabled: () => {},
  setSpellCheckerLanguages: () => {},
});

export const session = strict(
  'session',
  Object.defineProperty({}, 'defaultSession', { get: afterReady(() => defaultSession) }),
);
export const screen = strict('screen', {
  getAllDisplays: afterReady(() => [{ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }]),
});
export const nativeTheme = strict('nativeTheme', { shouldUseDarkColors: false });
export const shell = strict('shell', {});

export const Menu = strict('Menu', {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => (shellState.menu = menu),
});

export const dialog = strict('dialog', {
  showErrorBox: (title, text) => console.error(title, text),
});

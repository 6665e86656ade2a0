import { extname, join } from 'node:path';
import { app, dialog, type DownloadItem, protocol, session } from 'electron';
import { rendererFile } from '../service/renderer-files.ts';

const SCHEME = 'app';
export const APPLICATION_URL = `${SCHEME}://shiftwright/`;

const NETWORK = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'];
const PERMISSIONS = new Set(['clipboard-read', 'clipboard-sanitized-write', 'fullscreen']);

/** The page has an origin of its own, and so none of a file page's reach. Call this before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

/** Serves the page, and shuts out the network and every device. */
export function lockDownSession(): void {
  protocol.handle(SCHEME, async (request) => {
    const { body, ...init } = await rendererFile(new URL(request.url).pathname);
    return new Response(body, init);
  });
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest({ urls: NETWORK }, (_details, answer) => answer({ cancel: true }));
  defaultSession.setPermissionRequestHandler((_page, permission, answer) => answer(PERMISSIONS.has(permission)));
  defaultSession.setPermissionCheckHandler((_page, permission) => PERMISSIONS.has(permission));
  defaultSession.on('will-download', (_event, item) => saveThroughDialog(item));
  // The spelling checker would download a dictionary for each language.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}

/** The page saves a file by downloading it from its own memory. */
function saveThroughDialog(item: DownloadItem): void {
  const name = item.getFilename();
  const extension = extname(name).slice(1);
  const filters = [{ name: `${extension} file`, extensions: [extension] }];
  item.setSaveDialogOptions({ title: 'Save', defaultPath: join(app.getPath('documents'), name), filters });
  item.once('done', (_event, state) => {
    if (state === 'interrupted')
      dialog.showErrorBox(`${name} could not be saved`, 'Check the disk, or choose another folder.');
  });
}

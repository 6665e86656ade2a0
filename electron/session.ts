import { protocol, session } from 'electron';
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
  // The spelling checker would download a dictionary for each language.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}

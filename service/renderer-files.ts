import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { RENDERER_FOLDER } from './paths.ts';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** Scripts come from the application alone. Inline styles are needed to place bars, cells and pop-ups. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface RendererFile {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | string;
}

/** The answer to a request for one of the built renderer's files. Both hosts serve them this way. */
export async function rendererFile(pathname: string): Promise<RendererFile> {
  const name = pathname === '/' ? 'index.html' : /^\/(assets\/\w[\w.-]*)$/.exec(pathname)?.[1];
  const type = name && TYPES.get(extname(name));
  const body = type && (await readFile(join(RENDERER_FOLDER, name)).catch(() => undefined));
  if (!body) return { status: 404, headers: { 'content-type': 'text/plain' }, body: 'Not found.' };
  const headers = {
    'content-type': type,
    'content-security-policy': CONTENT_POLICY,
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    // An asset's name holds a hash of its content.
    'cache-control': pathname === '/' ? 'no-store' : 'max-age=31536000, immutable',
  };
  return { status: 200, headers, body };
}

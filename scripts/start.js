import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages, npm, ROOT } from './setup.js';

const DOWNLOAD_MS = 180_000;
/** An Electron that fails this soon never opened a window. */
const LAUNCH_MS = 10_000;

const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

async function run(command, args) {
  const child = spawn(command, args, { cwd: ROOT, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  const [code] = await once(child, 'exit').catch(() => [1]);
  return child.killed ? 0 : (code ?? 1);
}

/** Electron's package gives the path of its binary, and fetches that first if it must. */
function findElectron() {
  const node = join(ROOT, 'node_modules', 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const { stdout } = spawnSync(node, ['-p', 'require("electron")'], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: DOWNLOAD_MS,
  });
  const path = stdout?.trim().split('\n').at(-1);
  return path && existsSync(path) ? path : undefined;
}

/** Ends this process once the desktop application has been used, or returns why it cannot be. */
async function tryDesktop() {
  if (!hasDisplay) return 'there is no display';
  console.log('Looking for Electron, which is downloaded the first time…');
  const electron = findElectron();
  if (!electron) return 'Electron could not be downloaded';
  const launched = Date.now();
  const code = await run(electron, [ROOT]);
  if (code === 0 || Date.now() - launched > LAUNCH_MS) process.exit(code);
  return 'Electron did not start';
}

installPackages();
npm(['run', '--silent', 'build']);
console.log(`The desktop window cannot be opened, because ${await tryDesktop()}. Serving to a browser instead.`);
process.exit(await run(process.execPath, [join(ROOT, 'bin', 'shiftwright.js'), 'serve', ...process.argv.slice(2)]));

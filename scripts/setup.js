// Shared by `npm start` and `npm test`. These scripts run before anything is installed, on whatever Node the PC has,
// so they are plain JavaScript. The npm scripts that they call find the project's own Node first on their path.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

export function succeeds(command, args, env = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } }).status === 0;
}

/** Runs npm, and ends this process if it fails. */
export function npm(args, env) {
  const script = process.env.npm_execpath;
  if (script ? succeeds(process.execPath, [script, ...args], env) : succeeds('npm', args, env)) return;
  console.error(`"npm ${args.join(' ')}" failed.`);
  process.exit(1);
}

export function installPackages() {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  const isInstalled = (name) =>
    existsSync(join(ROOT, 'node_modules', name, 'package.json')) &&
    readJson('node_modules', name, 'package.json').version === packages[`node_modules/${name}`].version;
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.log('Installing packages…');
  // `npm ci` would remove the Node that is running this script, which Windows forbids.
  const command = process.execPath.startsWith(ROOT) ? 'install' : 'ci';
  npm([command, '--include=dev', '--loglevel=error'], { SHIFTWRIGHT_SKIP_PREPARE: '1' });
}

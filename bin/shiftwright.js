#!/usr/bin/env node
// Runs the command line on a Node that is new enough: this one, or the one that was installed with the package.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const OLDEST = [22, 14];
const CLI = new URL('../out/main/cli.js', import.meta.url);

function isSuitable(version) {
  const [major, minor] = version.replace('v', '').split('.').map(Number);
  return major > OLDEST[0] || (major === OLDEST[0] && minor >= OLDEST[1]);
}

function findRuntime() {
  const binary = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  return [process.env.SHIFTWRIGHT_NODE, ...folders.map((folder) => join(folder, 'node', 'bin', binary))]
    .filter((path) => path && existsSync(path))
    .find((path) => isSuitable(spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout || ''));
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function runOn(runtime) {
  const child = spawn(runtime, [fileURLToPath(CLI), ...process.argv.slice(2)], { stdio: 'inherit' });
  // A terminal sends Ctrl+C to the child as well, and a second one would cost it its best answer.
  process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill('SIGTERM'));
  child.on('error', (error) => fail(`Shiftwright could not start ${runtime}: ${error.message}`));
  child.on('exit', (code) => process.exit(code ?? 1));
}

if (!existsSync(CLI)) fail('Shiftwright has not been built. Run "npm run build" in its folder.');

if (isSuitable(process.version)) {
  await import(CLI.href);
} else {
  const runtime = findRuntime();
  if (runtime) runOn(runtime);
  else
    fail(
      `Shiftwright needs Node ${OLDEST.join('.')} or later, and this is ${process.version}. Install a newer Node, or set SHIFTWRIGHT_NODE to the path of one.`,
    );
}

import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder ? folder : findRoot(dirname(folder));
}

/** The checkout, the installed package or the desktop application's archive, whatever the working directory. */
export const ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

export const SAMPLES_FOLDER = join(ROOT, 'resources', 'samples');
export const RENDERER_FOLDER = join(ROOT, 'out', 'renderer');
export const SOLVER_PROCESS_FILE = import.meta.url.endsWith('.ts')
  ? join(ROOT, 'service', 'solving', 'solver-process.ts')
  : join(ROOT, 'out', 'main', 'solver-process.js');

/** Both hosts use this folder, so a planner finds the same data in either. */
export function defaultDataFolder(): string {
  const { SHIFTWRIGHT_DATA, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (SHIFTWRIGHT_DATA) return SHIFTWRIGHT_DATA;
  // Not the roaming profile, which may be on a network share, where SQLite's log does not work.
  if (process.platform === 'win32') return join(LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'Shiftwright');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Shiftwright');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'shiftwright');
}

import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';

const LONGEST_BYTES = 2 ** 20;

export interface Log {
  file: string;
  write(entry: unknown): void;
}

/** A log of two files: when the current one is full, it replaces the older. */
export function openLog(folder: string): Log {
  const file = join(folder, 'shiftwright.log');
  function write(entry: unknown): void {
    try {
      mkdirSync(folder, { recursive: true });
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > LONGEST_BYTES) renameSync(file, `${file}.old`);
      appendFileSync(file, `${new Date().toISOString()} ${typeof entry === 'string' ? entry : inspect(entry)}\n`);
    } catch {
      console.error(entry);
    }
  }
  write(`Started on ${process.platform} ${process.arch}, Electron ${process.versions.electron}`);
  return { file, write };
}

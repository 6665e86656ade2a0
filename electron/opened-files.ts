import { readFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { dialog } from 'electron';
import type { OpenedFile } from '../service/rpc/desktop-bridge.ts';

/** The files among a launch's arguments. Chromium adds flags of its own, anywhere. */
export function filesIn(argv: string[], workingDirectory: string): string[] {
  const names = argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-') && /\.(shiftwright|json)$/i.test(argument));
  return names.map((name) => resolve(workingDirectory, name));
}

/** Holds files from the file manager until the page can take them. */
export class OpenedFiles {
  #waiting: string[] = [];
  #deliver: ((file: OpenedFile) => void) | undefined;

  add(paths: string[]): void {
    this.#waiting.push(...paths);
    const deliver = this.#deliver;
    if (!deliver) return;
    for (const path of this.#waiting.splice(0)) {
      readFile(path).then(
        (bytes) => deliver({ name: basename(path), bytes: new Uint8Array(bytes) }),
        (error: Error) => dialog.showErrorBox(`${basename(path)} could not be opened`, error.message),
      );
    }
  }

  deliverTo(deliver: ((file: OpenedFile) => void) | undefined): void {
    this.#deliver = deliver;
    this.add([]);
  }
}

import { cpSync, globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

const ROOT = join(import.meta.dirname, '..', '..');

const filesMatching = (patterns: string[]) =>
  globSync(patterns, { cwd: ROOT }).filter((path) => statSync(join(ROOT, path)).isFile());

/** Lays the built application out as electron-builder.yml says, with a folder for the archive. Returns that folder. */
export function layOutPackage(resources: string): string {
  const { files, asarUnpack } = parse(readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8'));
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const left = new Set(
    filesMatching(files.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))),
  );
  const wanted = [
    ...files.filter((pattern) => !pattern.startsWith('!')),
    ...Object.keys(dependencies).map((name) => `node_modules/${name}/**/*`),
  ];
  const unpacked = new Set(filesMatching(asarUnpack));
  for (const path of filesMatching(wanted).filter((path) => !left.has(path))) {
    cpSync(join(ROOT, path), join(resources, 'app.asar', path));
    if (unpacked.has(path)) cpSync(join(ROOT, path), join(resources, 'app.asar.unpacked', path));
  }
  return join(resources, 'app.asar');
}

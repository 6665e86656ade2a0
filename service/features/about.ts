import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { z } from 'zod';
import { action } from '../action.ts';
import { RENDERER_FOLDER, ROOT } from '../paths.ts';

interface Licence {
  name: string;
  version: string;
  identifier?: string;
  text?: string;
}

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

const readJson = <T>(...path: string[]): T => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The packages installed for the one in `folder`, and theirs in turn. */
function installedLicences(folder: string, seen = new Set<string>()): Licence[] {
  const { resolve } = createRequire(join(folder, 'package.json'));
  return Object.keys(readJson<Manifest>(folder, 'package.json').dependencies ?? {}).flatMap((name) => {
    const home = resolve
      .paths(name)
      ?.map((modules) => join(modules, name))
      .find((path) => existsSync(join(path, 'package.json')));
    if (!home || seen.has(home)) return [];
    seen.add(home);
    const { version, license } = readJson<Manifest>(home, 'package.json');
    const file = readdirSync(home).find((entry) => /^licen[cs]e(\.\w+)?$/i.test(entry));
    return [
      { name, version, identifier: license, text: file && readFileSync(join(home, file), 'utf8') },
      ...installedLicences(home, seen),
    ];
  });
}

export const about = {
  read: action(z.void(), () => {
    // The build lists what it bundled into the page.
    const all = [...readJson<Licence[]>(RENDERER_FOLDER, 'licences.json'), ...installedLicences(ROOT)];
    const licences = [...new Map(all.map((licence) => [`${licence.name} ${licence.version}`, licence])).values()];
    return {
      version: readJson<Manifest>(ROOT, 'package.json').version,
      licences: licences.sort((first, second) => first.name.localeCompare(second.name)),
    };
  }),
};

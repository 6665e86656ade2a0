import { readFileSync, writeFileSync } from 'node:fs';
import { InputError } from '../solver/plan/issue.ts';
import { parseJsonFile } from '../solver/plan/json.ts';
import { parseDecision } from '../solver/plan/read-result.ts';
import type { Decision } from '../solver/plan/result.ts';
import type { Plan } from '../solver/plan/schema.ts';
import { parsePlan } from '../solver/plan/validation/validate.ts';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder. Check the path'],
  ['EISDIR', 'it is a folder. Name a file'],
  ['EACCES', 'permission is denied. Choose another place'],
  ['EROFS', 'the disk is read-only. Choose another place'],
  ['ENOSPC', 'the disk is full. Free some space'],
  ['EBUSY', 'another program has it open. Close it there'],
]);

function fileError(verb: string, path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${verb} ${path}: ${CAUSES.get(code) ?? message}.`);
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

export function readPlan(path: string): Plan {
  return parsePlan(parseJsonFile(readBytes(path), path));
}

export function readDecision(path: string): Decision {
  return parseDecision(parseJsonFile(readBytes(path), path));
}

import { statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { isDamage } from './errors.ts';
import { schemaVersion } from './migrations.ts';

export type Condition = { state: 'missing' | 'damaged' } | { state: 'sound' | 'newer'; version: number };

/** Looks at a database file without changing it. */
export function inspect(file: string, knownVersion: number): Condition {
  if (!statSync(file, { throwIfNoEntry: false })) return { state: 'missing' };
  const database = new Database(file, { readonly: true });
  try {
    const version = schemaVersion(database);
    if (version > knownVersion) return { state: 'newer', version };
    const isSound = database.pragma('quick_check(1)', { simple: true }) === 'ok';
    const isForeign = version === 0 && database.prepare('SELECT 1 FROM sqlite_schema').get() !== undefined;
    return isSound && !isForeign ? { state: 'sound', version } : { state: 'damaged' };
  } catch (error) {
    if (isDamage(error)) return { state: 'damaged' };
    throw error;
  } finally {
    database.close();
  }
}

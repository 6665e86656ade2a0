import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';

export type BackupReason = 'automatic' | 'manual' | 'upgrade' | 'restore';

export interface Backup {
  name: string;
  madeAt: number;
  reason: BackupReason;
  bytes: number;
}

const NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d\.\d{3})Z-(automatic|manual|upgrade|restore)\.db$/;
const KEPT_RECENT = 8;
const KEPT_DAYS = 14;
const DAY = 86_400_000;

export function fileStamp(moment: number): string {
  return new Date(moment).toISOString().replaceAll(':', '-');
}

/** Of automatic backups, newest first, those that are neither recent nor the last of one of the latest days worked. */
export function expiredBackups(backups: Backup[]): Backup[] {
  const automatic = backups.filter((backup) => backup.reason === 'automatic');
  const days = [...Map.groupBy(automatic, (backup) => Math.floor(backup.madeAt / DAY)).values()];
  const kept = new Set([...automatic.slice(0, KEPT_RECENT), ...days.slice(0, KEPT_DAYS).map(([last]) => last)]);
  return automatic.filter((backup) => !kept.has(backup));
}

/** A folder of whole copies of the database. A copy gets its name only once it is complete and on the disk. */
export class Backups {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  path(name: string): string {
    return join(this.#folder, name);
  }

  /** Newest first. */
  list(): Backup[] {
    const names = existsSync(this.#folder) ? readdirSync(this.#folder).sort().reverse() : [];
    return names.flatMap((name) => {
      const [, day, hour, minute, second, reason] = NAME.exec(name) ?? [];
      if (!day) return [];
      const madeAt = Date.parse(`${day}T${hour}:${minute}:${second}Z`);
      return { name, madeAt, reason: reason as BackupReason, bytes: statSync(this.path(name)).size };
    });
  }

  /** Copies a few pages at a time, so that the application stays responsive. */
  async make(database: Database.Database, reason: BackupReason): Promise<void> {
    mkdirSync(this.#folder, { recursive: true });
    const file = this.path(`${fileStamp(Date.now())}-${reason}.db`);
    const partial = `${file}.${process.pid}.partial`;
    try {
      await database.backup(partial);
      seal(partial);
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
    for (const { name } of expiredBackups(this.list())) rmSync(this.path(name), { force: true });
    this.#removeAbandoned();
  }

  /** Copies that a power cut left unfinished. A recent one may be another process's, still being written. */
  #removeAbandoned(): void {
    for (const name of readdirSync(this.#folder).filter((entry) => entry.includes('.partial'))) {
      const written = statSync(this.path(name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
      if (written < Date.now() - DAY) rmSync(this.path(name), { force: true });
    }
  }
}

/** Makes the copy one self-contained, durable file. */
function seal(file: string): void {
  const copy = new Database(file);
  try {
    copy.pragma('journal_mode = DELETE');
  } finally {
    copy.close();
  }
  const descriptor = openSync(file, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

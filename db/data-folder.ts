import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { type Backup, Backups, fileStamp } from './backups.ts';
import { describeStorageError } from './errors.ts';
import { inspect } from './inspect.ts';
import { migrate, MIGRATIONS } from './migrations.ts';
import { Store } from './store.ts';

export type Unavailable =
  /** The database is damaged or gone. `setAside` is where the damaged file now is. */
  { state: 'damaged'; setAside?: string; newestGood?: Backup } | { state: 'newer' | 'failed'; message: string };

export type Opening = { state: 'ready'; store: Store } | Unavailable;

/** The folder that holds the database, its backups and any damaged files that were set aside. */
export class DataFolder {
  readonly path: string;
  readonly file: string;
  readonly backups: Backups;
  readonly #migrations: readonly string[];

  constructor(path: string, migrations = MIGRATIONS) {
    this.path = path;
    this.file = join(path, 'shiftwright.db');
    this.backups = new Backups(join(path, 'backups'));
    this.#migrations = migrations;
  }

  /** Where backups exist, an empty database is made only on request: its absence means that something was lost. */
  async open({ startEmpty = false } = {}): Promise<Opening> {
    try {
      mkdirSync(this.path, { recursive: true });
      const mayBeLost = !startEmpty && this.backups.list().length > 0;
      // SQLite takes a file of no length for a new database, and would discard the log beside it.
      if (mayBeLost && statSync(this.file, { throwIfNoEntry: false })?.size === 0) return this.#damaged();
      const condition = inspect(this.file, this.#migrations.length);
      if (condition.state === 'newer') return { state: 'newer', message: NEWER };
      if (condition.state === 'damaged' || (condition.state === 'missing' && mayBeLost)) return this.#damaged();
      return await this.#connect('version' in condition ? condition.version : 0);
    } catch (error) {
      return { state: 'failed', message: describeStorageError(error) ?? (error as Error).message };
    }
  }

  isRestorable(name: string): boolean {
    if (!this.backups.list().some((backup) => backup.name === name)) return false;
    const condition = inspect(this.backups.path(name), this.#migrations.length);
    return condition.state === 'sound' && condition.version > 0;
  }

  /** Replaces the database's content in one transaction, under SQLite's locks, so other processes are safe. */
  async restore(name: string): Promise<void> {
    const backup = new Database(this.backups.path(name), { readonly: true });
    try {
      await backup.backup(this.file);
    } finally {
      backup.close();
    }
  }

  async #connect(version: number): Promise<Opening> {
    const database = new Database(this.file);
    try {
      database.pragma('journal_mode = WAL');
      database.pragma('synchronous = FULL');
      database.pragma('fullfsync = ON');
      database.pragma('foreign_keys = ON');
      if (version < this.#migrations.length) await this.#upgrade(database, version);
      return { state: 'ready', store: new Store(database) };
    } catch (error) {
      database.close();
      throw error;
    }
  }

  async #upgrade(database: Database.Database, version: number): Promise<void> {
    if (version > 0) await this.backups.make(database, 'upgrade');
    try {
      migrate(database, this.#migrations);
    } catch (error) {
      const cause = describeStorageError(error) ?? `${(error as Error).message}.`;
      throw new Error(`The data could not be upgraded for this release, and is unchanged. ${cause}`, { cause: error });
    }
  }

  #damaged(): Unavailable {
    const setAside = existsSync(this.file) ? join(this.path, `damaged-${fileStamp(Date.now())}.db`) : undefined;
    for (const suffix of setAside ? ['-wal', '-shm', ''] : []) {
      if (existsSync(this.file + suffix)) renameSync(this.file + suffix, setAside + suffix);
    }
    return { state: 'damaged', setAside, newestGood: this.backups.list().find(({ name }) => this.isRestorable(name)) };
  }
}

const NEWER =
  'A newer release of Shiftwright wrote this data. It has not been touched: install that release to open it.';

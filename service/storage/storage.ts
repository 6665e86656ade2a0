import type { BackupReason } from '../../db/backups.ts';
import { DataFolder, type Unavailable } from '../../db/data-folder.ts';
import { describeStorageError } from '../../db/errors.ts';
import type { Store } from '../../db/store.ts';
import type { Emit } from '../events.ts';
import { ServiceError } from '../rpc/errors.ts';
import { Contents } from './contents.ts';

const WATCH_MS = 1000;
const BACKUP_MS = 15 * 60_000;

export type StorageStatus = { folder: string } & ({ state: 'ready' } | Unavailable);

interface Ready {
  state: 'ready';
  store: Store;
  contents: Contents;
}

/** Keeps the database open, backed up and watched for other processes' writes. */
export class Storage {
  readonly folder: DataFolder;
  readonly #emit: Emit;
  #current: Ready | Unavailable = { state: 'failed', message: 'The database is closed.' };
  #timers: NodeJS.Timeout[] = [];
  #changesBackedUp = 0;
  #backingUp: Promise<unknown> = Promise.resolve();

  constructor(path: string, emit: Emit) {
    this.folder = new DataFolder(path);
    this.#emit = emit;
  }

  get store(): Store {
    return this.#ready().store;
  }

  get contents(): Contents {
    return this.#ready().contents;
  }

  status(): StorageStatus {
    return { ...(this.#current.state === 'ready' ? { state: 'ready' } : this.#current), folder: this.folder.path };
  }

  async open(options?: { startEmpty: boolean }): Promise<void> {
    if (this.#current.state === 'ready') return;
    const opening = await this.folder.open(options);
    if (opening.state !== 'ready') {
      this.#current = opening;
      return;
    }
    this.#current = { ...opening, contents: new Contents(opening.store) };
    this.#changesBackedUp = opening.store.ownChanges();
    this.#timers = [this.#watch(opening.store), setInterval(() => void this.#backUpChanges(), BACKUP_MS).unref()];
  }

  /** Backups are made one after another. */
  backUp(reason: BackupReason): Promise<void> {
    const { store } = this;
    const made = this.#backingUp.then(async () => {
      const changes = store.ownChanges();
      await this.folder.backups.make(store.database, reason);
      this.#changesBackedUp = changes;
    });
    this.#backingUp = made.catch(() => {});
    return made;
  }

  /** What the backup replaces is backed up first, so a restore can itself be taken back. */
  async restore(name: string): Promise<void> {
    if (this.#current.state === 'newer') throw new ServiceError('storage', this.#current.message);
    if (!this.folder.isRestorable(name)) {
      throw new ServiceError('storage', 'That backup is damaged or from a newer release. Choose another.');
    }
    let lastRevision = 0;
    if (this.#current.state === 'ready') {
      await this.backUp('restore');
      lastRevision = this.store.documents.highestRevision();
      this.#disconnect();
    }
    try {
      await this.folder.restore(name);
    } finally {
      await this.open();
    }
    // No revision may name two contents, or another process could save an edit onto data that it has not seen.
    this.store.write(() => this.store.documents.raiseRevisions(lastRevision));
    this.#emit('restored', null);
  }

  async close(): Promise<void> {
    await this.#backUpChanges();
    await this.#backingUp;
    this.#disconnect();
  }

  #ready(): Ready {
    if (this.#current.state === 'ready') return this.#current;
    throw new ServiceError('storage', 'message' in this.#current ? this.#current.message : 'The database is damaged.');
  }

  #disconnect(): void {
    for (const timer of this.#timers) clearInterval(timer);
    if (this.#current.state === 'ready') this.#current.store.close();
    this.#current = { state: 'failed', message: 'The database is closed.' };
  }

  #watch(store: Store): NodeJS.Timeout {
    let seen = store.foreignVersion();
    return setInterval(() => {
      try {
        const version = store.foreignVersion();
        if (version !== seen) this.#emit('changedElsewhere', null);
        seen = version;
      } catch {
        // A disk that has gone away is reported by the next save, where the planner can act on it.
      }
    }, WATCH_MS).unref();
  }

  async #backUpChanges(): Promise<void> {
    try {
      if (this.#current.state !== 'ready' || this.store.ownChanges() === this.#changesBackedUp) return;
      await this.backUp('automatic');
    } catch (error) {
      this.#emit('warning', `No backup could be made. ${describeStorageError(error) ?? (error as Error).message}`);
    }
  }
}

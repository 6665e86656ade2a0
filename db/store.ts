import type { Database } from 'better-sqlite3';
import { Documents } from './documents.ts';
import { Plants } from './plants.ts';
import { Runs } from './runs.ts';
import { Scenarios } from './scenarios.ts';
import { Settings } from './settings.ts';

/** The repositories of one open database. */
export class Store {
  readonly database: Database;
  readonly plants: Plants;
  readonly scenarios: Scenarios;
  readonly documents: Documents;
  readonly runs: Runs;
  readonly settings: Settings;

  constructor(database: Database) {
    this.database = database;
    this.plants = new Plants(database);
    this.scenarios = new Scenarios(database);
    this.documents = new Documents(database);
    this.runs = new Runs(database);
    this.settings = new Settings(database);
  }

  /** All or nothing. The write lock is taken first, so what `change` reads cannot be changed by another process. */
  write<T>(change: () => T): T {
    return this.database.transaction(change).immediate();
  }

  /** Sees the database at one moment. */
  read<T>(query: () => T): T {
    return this.database.transaction(query)();
  }

  /** Differs from its last value once another process has written. */
  foreignVersion(): number {
    return this.database.pragma('data_version', { simple: true }) as number;
  }

  /** How many rows this process has written. */
  ownChanges(): number {
    return this.database.prepare<[], number>('SELECT total_changes()').pluck().get()!;
  }

  close(): void {
    this.database.close();
  }
}

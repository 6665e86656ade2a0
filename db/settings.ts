import type { Database } from 'better-sqlite3';

/** What the application remembers on this PC, as JSON by key. */
export class Settings {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  all(): [key: string, value: unknown][] {
    const rows = this.#database.prepare<[], { key: string; value: string }>('SELECT key, value FROM settings').all();
    return rows.map(({ key, value }) => [key, JSON.parse(value)]);
  }

  set(key: string, value: unknown): void {
    this.#database.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(key, JSON.stringify(value ?? null));
  }
}

import type { Database } from 'better-sqlite3';
import type { Plant } from './records.ts';

type Row = Omit<Plant, 'deleted'> & { deleted: number };

const SELECT = 'SELECT id, name, released_id AS releasedId, deleted FROM plants';
const fromRow = (row: Row): Plant => ({ ...row, deleted: row.deleted === 1 });

export class Plants {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): Plant[] {
    return this.#database.prepare<[], Row>(`${SELECT} ORDER BY rowid`).all().map(fromRow);
  }

  find(id: string): Plant | undefined {
    const row = this.#database.prepare<[string], Row>(`${SELECT} WHERE id = ?`).get(id);
    return row && fromRow(row);
  }

  put(plant: Plant): void {
    this.#database
      .prepare(
        `INSERT INTO plants (id, name, released_id, deleted) VALUES (@id, @name, @releasedId, @deleted)
         ON CONFLICT (id) DO UPDATE SET name = @name, released_id = @releasedId, deleted = @deleted`,
      )
      .run({ ...plant, deleted: Number(plant.deleted) });
  }

  remove(id: string): void {
    this.#database.prepare('DELETE FROM plants WHERE id = ?').run(id);
  }
}

import type { Database } from 'better-sqlite3';
import type { Scenario } from './records.ts';

type Row = Omit<Scenario, 'summary'> & { summary: string };

const SELECT = `
  SELECT id, plant_id AS plantId, parent_id AS parentId, name, note, state,
         created_at AS createdAt, updated_at AS updatedAt, summary
  FROM scenarios`;
const fromRow = (row: Row): Scenario => ({ ...row, summary: JSON.parse(row.summary) });

export class Scenarios {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Oldest first, so a parent comes before its branches. */
  list(plantId: string): Scenario[] {
    const statement = this.#database.prepare<[string], Row>(`${SELECT} WHERE plant_id = ? ORDER BY rowid`);
    return statement.all(plantId).map(fromRow);
  }

  find(id: string): Scenario | undefined {
    const row = this.#database.prepare<[string], Row>(`${SELECT} WHERE id = ?`).get(id);
    return row && fromRow(row);
  }

  put(scenario: Scenario): void {
    this.#database
      .prepare(
        `INSERT INTO scenarios (id, plant_id, parent_id, name, note, state, created_at, updated_at, summary)
         VALUES (@id, @plantId, @parentId, @name, @note, @state, @createdAt, @updatedAt, @summary)
         ON CONFLICT (id) DO UPDATE
         SET name = @name, note = @note, state = @state, updated_at = @updatedAt, summary = @summary`,
      )
      .run({ ...scenario, summary: JSON.stringify(scenario.summary) });
  }

  /** Its branches move up to its parent. */
  remove({ id, parentId }: Scenario): void {
    this.#database.prepare('UPDATE scenarios SET parent_id = ? WHERE parent_id = ?').run(parentId, id);
    this.#database.prepare('DELETE FROM scenarios WHERE id = ?').run(id);
  }
}

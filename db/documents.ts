import type { Database } from 'better-sqlite3';

export interface StoredDocument {
  snapshot: string;
  /** The changes since the snapshot, oldest first. */
  edits: string[];
}

/** JSON texts with a journal, so that saving an edit costs the size of the edit and not of the document. */
export class Documents {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  revision(id: string): number | undefined {
    return this.#database
      .prepare<{ id: string }, number>(
        `SELECT coalesce((SELECT max(revision) FROM edits WHERE document_id = @id), revision)
         FROM documents WHERE id = @id`,
      )
      .pluck()
      .get({ id });
  }

  read(id: string): StoredDocument {
    const column = (sql: string): string[] => this.#database.prepare<[string], string>(sql).pluck().all(id);
    return {
      snapshot: column('SELECT content FROM documents WHERE id = ?')[0],
      edits: column('SELECT patches FROM edits WHERE document_id = ? ORDER BY revision'),
    };
  }

  append(id: string, revision: number, patches: string): void {
    this.#database.prepare('INSERT INTO edits VALUES (?, ?, ?)').run(id, revision, patches);
  }

  /** Stores a new snapshot, which empties the journal. */
  replace(id: string, revision: number, content: string): void {
    this.remove(id);
    this.#database.prepare('INSERT INTO documents VALUES (?, ?, ?)').run(id, revision, content);
  }

  remove(id: string): void {
    this.#database.prepare('DELETE FROM documents WHERE id = ?').run(id);
  }

  highestRevision(): number {
    const sql = 'SELECT max(revision) FROM (SELECT revision FROM documents UNION ALL SELECT revision FROM edits)';
    return this.#database.prepare<[], number | null>(sql).pluck().get() ?? 0;
  }

  /** Renumbers all revisions, in their order, to lie above `floor`. */
  raiseRevisions(floor: number): void {
    // Clearing the present numbers too keeps the journal's keys unique while they move.
    const step = Math.max(floor, this.highestRevision());
    this.#database.prepare('UPDATE edits SET revision = revision + ?').run(step);
    this.#database.prepare('UPDATE documents SET revision = revision + ?').run(step);
  }
}

import type { Database } from 'better-sqlite3';

/** Entry n takes the schema from version n to n + 1. A released entry never changes; add one instead. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE plants (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    released_id TEXT REFERENCES scenarios (id) ON DELETE SET NULL,
    deleted INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE scenarios (
    id TEXT PRIMARY KEY,
    plant_id TEXT NOT NULL REFERENCES plants (id) ON DELETE CASCADE,
    parent_id TEXT REFERENCES scenarios (id) ON DELETE SET NULL,
    name TEXT NOT NULL,
    note TEXT NOT NULL,
    state TEXT NOT NULL CHECK (state IN ('active', 'archived', 'deleted')),
    created_at INTEGER NOT NULL,
    updated_at INTEGER NOT NULL,
    summary TEXT NOT NULL
  ) STRICT;
  CREATE INDEX scenarios_by_plant ON scenarios (plant_id);

  -- The content of a plant or scenario, under its id: a JSON snapshot, then the edits made since.
  CREATE TABLE documents (
    id TEXT PRIMARY KEY,
    revision INTEGER NOT NULL,
    content TEXT NOT NULL
  ) STRICT;

  CREATE TABLE edits (
    document_id TEXT NOT NULL REFERENCES documents (id) ON DELETE CASCADE,
    revision INTEGER NOT NULL,
    patches TEXT NOT NULL,
    PRIMARY KEY (document_id, revision)
  ) STRICT;

  -- Runs of the same data share one copy of it.
  CREATE TABLE solved_plans (
    hash TEXT PRIMARY KEY,
    plan TEXT NOT NULL
  ) STRICT;

  CREATE TABLE runs (
    id TEXT PRIMARY KEY,
    scenario_id TEXT NOT NULL REFERENCES scenarios (id) ON DELETE CASCADE,
    plan_hash TEXT NOT NULL REFERENCES solved_plans (hash),
    summary TEXT NOT NULL,
    result TEXT NOT NULL
  ) STRICT;
  CREATE INDEX runs_by_scenario ON runs (scenario_id);
  CREATE INDEX runs_by_plan ON runs (plan_hash);

  CREATE TABLE settings (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;
  `,
];

export function schemaVersion(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** All pending steps and the new version number commit together, so a failure leaves the file as it was. */
export function migrate(database: Database, migrations: readonly string[]): void {
  database
    .transaction(() => {
      // Read under the lock, as another process may have migrated in the meantime.
      const pending = migrations.slice(schemaVersion(database));
      for (const step of pending) database.exec(step);
      if (pending.length > 0) database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}

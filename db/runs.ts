import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { Result } from '../solver/plan/result.ts';
import type { Plan } from '../solver/plan/schema.ts';
import type { Run } from './records.ts';

/** A run with its answer and the data that it answers. */
export interface WholeRun {
  run: Run;
  plan: Plan;
  result: Result;
}

export class Runs {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Oldest first. */
  list(scenarioId: string): Run[] {
    return this.#database
      .prepare<[string], string>("SELECT summary FROM runs WHERE scenario_id = ? ORDER BY summary ->> 'finishedAt'")
      .pluck()
      .all(scenarioId)
      .map((summary) => JSON.parse(summary));
  }

  find(id: string): WholeRun | undefined {
    const row = this.#database
      .prepare<[string], { summary: string; plan: string; result: string }>(
        'SELECT summary, plan, result FROM runs JOIN solved_plans ON hash = plan_hash WHERE id = ?',
      )
      .get(id);
    return row && { run: JSON.parse(row.summary), plan: JSON.parse(row.plan), result: JSON.parse(row.result) };
  }

  /** A run that is here already, having come back from another PC, is not added again. */
  add(scenarioId: string, { run, plan, result }: WholeRun): void {
    const text = JSON.stringify(plan);
    const hash = createHash('sha256').update(text).digest('hex');
    this.#database.prepare('INSERT OR IGNORE INTO solved_plans VALUES (?, ?)').run(hash, text);
    this.#database
      .prepare('INSERT OR IGNORE INTO runs VALUES (?, ?, ?, ?, ?)')
      .run(run.id, scenarioId, hash, JSON.stringify(run), JSON.stringify(result));
  }

  removeUnusedPlans(): void {
    this.#database.exec('DELETE FROM solved_plans WHERE hash NOT IN (SELECT plan_hash FROM runs)');
  }
}

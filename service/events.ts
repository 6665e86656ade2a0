import type { Result } from '../solver/plan/result.ts';
import type { ActiveRun } from './model/records.ts';

export interface RunEnding {
  scenarioId: string;
  /**
   * `attached`: the answer is now the scenario's result. `superseded`: the scenario was edited meanwhile, so the
   * answer is only in its history. `kept`: it already had a better one. `none`: there was no answer to keep.
   */
  outcome: 'attached' | 'superseded' | 'kept' | 'none';
  /** Why the run ended early. The best answer until then is kept all the same. */
  error?: string;
}

/** What the service tells every window. */
export interface Events {
  /** A plant's or scenario's content has a new revision. */
  saved: { id: string; revision: number };
  /** Plants or scenarios were added, renamed or removed. */
  listsChanged: null;
  /** Another process has written, so anything may have changed. */
  changedElsewhere: null;
  /** A backup has replaced the database. */
  restored: null;
  runsChanged: ActiveRun[];
  /** `revision` is that of the content being solved. */
  runProgress: { scenarioId: string; revision: number; result: Result };
  runEnded: RunEnding;
  /** A failure in the background. */
  warning: string;
}

export type Emit = <Name extends keyof Events>(name: Name, value: Events[Name]) => void;

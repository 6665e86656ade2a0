import type { Result, Schedule } from '../plan/result.ts';

export interface SolveOptions {
  /** The time limit; 10 by default. */
  seconds?: number;
  seed?: number;
  /** All cores by default. */
  threads?: number;
  /** Replaces the time limit by a count of search steps. With one thread, a seed then repeats exactly. */
  iterations?: number;
  /** Runs this one method alone. */
  method?: string;
  /** An earlier schedule to start from. The plan may have changed since. */
  from?: Schedule;
  /** What the search pays for each operation that changes machine or predecessor against `from`. */
  stability?: number;
  /** Stops the run, which still returns its best answer. */
  signal?: AbortSignal;
  /** Called with the best checked answer so far whenever it or the bound improves, a few times a second at most. */
  onProgress?: (best: Result) => void;
}

import { Worker } from 'node:worker_threads';
import type { Answer } from '../methods/method.ts';
import type { Schedule } from '../plan/result.ts';
import type { Plan } from '../plan/schema.ts';
import type { Finding } from './standing.ts';

/** What a solver thread is started with. */
export interface Assignment {
  plan: Plan;
  thread: number;
  threads: number;
  seed: number;
  /** On the clock of `wallTime`. */
  deadline: number;
  iterations?: number;
  /** An answer that the run already has. */
  known?: Answer;
  method?: string;
  from?: Schedule;
  stability?: number;
}

export interface Threads {
  /** Settles once every thread has ended. */
  ended: Promise<unknown>;
  stop(): void;
}

// The build puts the thread's bundle beside every chunk. The name is computed so that no bundler inlines the file.
const WORKER_FILE = import.meta.url.endsWith('.ts') ? 'worker.ts' : 'solver-worker.js';

/** Starts the solver threads, and passes each one's findings to the others if `onFinding` calls them news. */
export function startThreads(run: Omit<Assignment, 'thread'>, onFinding: (finding: Finding) => boolean): Threads {
  const workers = Array.from({ length: run.threads }, (_, thread) => {
    const workerData: Assignment = { ...run, thread };
    // The parent's flags may be ones that a thread refuses, such as --input-type.
    return new Worker(new URL(WORKER_FILE, import.meta.url), { workerData, execArgv: [] });
  });
  for (const worker of workers) {
    worker.on('message', (finding: Finding) => {
      if (onFinding(finding)) for (const other of workers) if (other !== worker) other.postMessage(finding);
    });
    worker.on('error', (error: Error) => {
      onFinding({ kind: 'failure', message: `A solver thread failed: ${error.message}` });
    });
  }
  return {
    ended: Promise.all(workers.map((worker) => new Promise((resolve) => worker.once('exit', resolve)))),
    stop() {
      for (const worker of workers) void worker.removeAllListeners('message').terminate();
    },
  };
}

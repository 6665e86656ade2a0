import { randomUUID } from 'node:crypto';
import { describeStorageError } from '../../db/errors.ts';
import type { Result } from '../../solver/plan/result.ts';
import type { Emit, RunEnding } from '../events.ts';
import type { ScenarioContent } from '../model/content.ts';
import { isEqual } from '../model/patch.ts';
import type { ActiveRun } from '../model/records.ts';
import type { SolveRequest } from '../model/schemas.ts';
import { hasCode, ServiceError } from '../rpc/errors.ts';
import type { Storage } from '../storage/storage.ts';
import { summarizeGoal, summarizeResult } from '../storage/summary.ts';
import type { SolverPool } from './solver-pool.ts';

const DEFAULT_SECONDS = 10;
const VALUE_TOLERANCE = 1e-6;

interface Entry extends ActiveRun {
  request: SolveRequest;
  stop: AbortController;
  ending: PromiseWithResolvers<RunEnding>;
}

const messageOf = (error: unknown): string => describeStorageError(error) ?? (error as Error).message;

/** Whether the scenario already has a sound answer that is better than `found`. Estimates are too loose to tell. */
async function keepsBetter(content: ScenarioContent, found: Result): Promise<boolean> {
  const { objective = Infinity, certainty } = content.result ?? {};
  if (found.status === 'optimal' || [certainty, found.certainty].includes('estimate')) return false;
  return (
    objective + VALUE_TOLERANCE < (found.objective ?? Infinity) && (await import('./holds.ts')).resultHolds(content)
  );
}

/** Optimises saved scenarios and stores their answers. Runs belong to the service, and outlive the window that asked. */
export class RunQueue {
  readonly #storage: Storage;
  readonly #solver: SolverPool;
  readonly #emit: Emit;
  readonly #entries = new Map<string, Entry>();

  constructor(storage: Storage, solver: SolverPool, emit: Emit) {
    this.#storage = storage;
    this.#solver = solver;
    this.#emit = emit;
  }

  active(): ActiveRun[] {
    return [...this.#entries.values()].map(({ scenarioId, seconds, startedAt }) => ({
      scenarioId,
      seconds,
      startedAt,
    }));
  }

  /** Starts at once, ahead of the queue. */
  start(scenarioId: string, request: SolveRequest): Promise<RunEnding> {
    if (this.#entries.has(scenarioId)) throw new ServiceError('conflict', 'This scenario is already being optimized.');
    const entry = this.#add(scenarioId, request);
    void this.#run(entry);
    return entry.ending.promise;
  }

  /** Each starts, on its data as it is by then, once nothing else is running. */
  enqueue(scenarioIds: string[], request: SolveRequest): void {
    for (const id of scenarioIds) if (!this.#entries.has(id)) this.#add(id, request);
    this.#advance();
  }

  async stop(scenarioIds = [...this.#entries.keys()]): Promise<void> {
    const entries = scenarioIds.flatMap((id) => this.#entries.get(id) ?? []);
    for (const entry of entries) {
      if (entry.startedAt === undefined) this.#end(entry, { outcome: 'none' });
      else entry.stop.abort();
    }
    this.#emit('runsChanged', this.active());
    await Promise.all(entries.map((entry) => entry.ending.promise));
  }

  #add(scenarioId: string, request: SolveRequest): Entry {
    const seconds = request.seconds ?? DEFAULT_SECONDS;
    const entry: Entry = { scenarioId, seconds, request, stop: new AbortController(), ending: Promise.withResolvers() };
    this.#entries.set(scenarioId, entry);
    return entry;
  }

  #advance(): void {
    const entries = [...this.#entries.values()];
    if (entries.length > 0 && entries.every((entry) => entry.startedAt === undefined)) void this.#run(entries[0]);
    else this.#emit('runsChanged', this.active());
  }

  #end({ scenarioId, ending }: Entry, how: Omit<RunEnding, 'scenarioId'>): void {
    this.#entries.delete(scenarioId);
    this.#emit('runEnded', { scenarioId, ...how });
    ending.resolve({ scenarioId, ...how });
  }

  async #run(entry: Entry): Promise<void> {
    entry.startedAt = Date.now();
    this.#emit('runsChanged', this.active());
    const how = await this.#solveAndStore(entry).catch((error) => ({
      outcome: 'none' as const,
      error: messageOf(error),
    }));
    this.#end(entry, how);
    this.#advance();
  }

  async #solveAndStore({ scenarioId, request, seconds, stop }: Entry): Promise<Omit<RunEnding, 'scenarioId'>> {
    const { revision, content } = this.#storage.contents.read(scenarioId);
    // The last schedule is a start, which the search is free to leave: a what-if begins where its parent ended.
    const from = request.from ?? content.result?.schedule;
    // Each run of a scenario has a seed of its own, so that optimising again tries something new.
    const seed = request.seed ?? this.#storage.store.runs.list(scenarioId).length + 1;
    let best: Result | undefined;
    let error: string | undefined;
    const onProgress = (result: Result): void => {
      best = result;
      this.#emit('runProgress', { scenarioId, revision, result });
    };
    try {
      const input = { plan: content.plan, options: { ...request, seconds, seed, from } };
      best = await this.#solver.run('solve', input, { signal: stop.signal, onProgress });
    } catch (failure) {
      if (!hasCode(failure, 'cancelled')) error = messageOf(failure);
    }
    const isCutShort = error !== undefined || stop.signal.aborted;
    if (!best || (isCutShort && best.status === 'unknown')) return { outcome: 'none', error };
    // A replan may trade value for calm, so its answer counts whatever its value.
    const isNoBetter = !request.from && (await keepsBetter(content, best));
    return { outcome: this.#store(scenarioId, content, best, isNoBetter), error };
  }

  #store(scenarioId: string, solved: ScenarioContent, result: Result, isNoBetter: boolean): RunEnding['outcome'] {
    const { store, contents } = this.#storage;
    const { plan } = solved;
    const { seconds, seed } = result;
    const run = {
      ...summarizeResult(result),
      id: randomUUID(),
      finishedAt: Date.now(),
      seconds,
      seed,
      goal: summarizeGoal(plan),
    };
    const record = (): void => store.runs.add(scenarioId, { run, plan, result });

    const { revision, content } = contents.read(scenarioId);
    const isUnchanged = isEqual(content.plan, plan) && isEqual(content.result, solved.result);
    if (isUnchanged && !isNoBetter) {
      try {
        const patches = [{ path: ['result'], value: result }, { path: ['outOfDate'] }];
        this.#emit('saved', { id: scenarioId, revision: contents.change(scenarioId, revision, patches, record) });
        return 'attached';
      } catch (error) {
        if (!hasCode(error, 'conflict')) throw error;
      }
    }
    store.write(record);
    return isUnchanged && isNoBetter ? 'kept' : 'superseded';
  }
}

import { describeStorageError } from '../db/errors.ts';
import type { ActionContext } from './action.ts';
import type { Emit } from './events.ts';
import { features } from './features/index.ts';
import type { Host } from './host.ts';
import { required, ServiceError, toErrorData } from './rpc/errors.ts';
import { type CallContext, RpcServer } from './rpc/server.ts';
import { RunQueue } from './solving/run-queue.ts';
import { SolverPool } from './solving/solver-pool.ts';
import { Storage } from './storage/storage.ts';

/** One window's link to the service. */
export interface Connection {
  receive(text: string): void;
  close(): void;
}

export interface Service {
  connect(send: (text: string) => void): Connection;
  /** Stops every run, keeps its best answer, and closes the database. */
  close(): Promise<void>;
}

const actions = new Map<string, (input: never, context: ActionContext) => unknown>(
  Object.entries(features).flatMap(([feature, members]) =>
    Object.entries(members).map(([name, member]) => [`${feature}.${name}`, member] as const),
  ),
);

export async function startService(host: Host): Promise<Service> {
  const windows = new Set<RpcServer>();
  const emit: Emit = (name, value) => windows.forEach((window) => window.emit(name, value));
  const storage = new Storage(host.dataFolder, emit);
  const solver = new SolverPool(host);
  const queue = new RunQueue(storage, solver, emit);
  await storage.open();

  async function dispatch(name: string, input: unknown, call: CallContext): Promise<unknown> {
    const context: ActionContext = {
      ...call,
      storage,
      solver,
      queue,
      emit,
      get store() {
        return storage.store;
      },
      get contents() {
        return storage.contents;
      },
    };
    try {
      return await required(actions.get(name), 'action')(input as never, context);
    } catch (error) {
      if (toErrorData(error).code === 'internal') host.log(error);
      const cause = describeStorageError(error);
      throw cause ? new ServiceError('storage', cause) : error;
    }
  }

  return {
    connect(send) {
      const window = new RpcServer(send, dispatch);
      windows.add(window);
      return {
        receive: (text) => window.receive(text),
        close() {
          windows.delete(window);
          window.close();
        },
      };
    },
    async close() {
      await queue.stop();
      solver.close();
      await storage.close();
    },
  };
}

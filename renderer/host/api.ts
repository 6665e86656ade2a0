import { ref } from 'vue';
import type { Events } from '../../service/events.ts';
import { createApi } from '../../service/rpc/api.ts';
import { type CallOptions, RpcClient } from '../../service/rpc/client.ts';
import { hasCode, ServiceError } from '../../service/rpc/errors.ts';
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from '../../service/tasks/index.ts';
import { desktop } from './desktop.ts';

export { ServiceError };

export const DISCONNECTED = 'Shiftwright is no longer running. Start it again, and open the address that it prints.';
export const connected = ref(true);

const events = new EventTarget();
const client = new RpcClient(connect(), (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail })));

/** Opens the link to the service, and returns the function that sends on it. */
function connect(): (text: string) => void {
  if (desktop) {
    desktop.onMessage((text) => client.receive(text));
    return desktop.send;
  }
  const socket = new WebSocket(`ws://${location.host}/service${location.search}`);
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  socket.addEventListener('message', ({ data }) => client.receive(data));
  socket.addEventListener('close', () => {
    connected.value = false;
    client.fail(new ServiceError('disconnected', DISCONNECTED));
  });
  return (text) => void opened.then(() => socket.send(text));
}

export const api = createApi((name, input, options) => client.call(name, input, options));

export function onEvent<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => void): void {
  events.addEventListener(name, (event) => listener((event as CustomEvent).detail));
}

/** Runs a side task in a solver process. If the signal aborts, it rejects: see `isCancelled`. */
export function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  options?: CallOptions<TaskProgress<Name>>,
): Promise<TaskOutput<Name>> {
  return api.runs.task({ name, input }, options as CallOptions) as Promise<TaskOutput<Name>>;
}

export function isCancelled(error: unknown): boolean {
  return hasCode(error, 'cancelled');
}

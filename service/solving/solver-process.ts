// The entry of a solver process: Electron's utility process, or a child of the browser host.
import { required } from '../rpc/errors.ts';
import { type CallContext, RpcServer } from '../rpc/server.ts';
import { tasks } from '../tasks/index.ts';

interface UtilityPort {
  postMessage(text: string): void;
  on(event: 'message', listener: (event: { data: string }) => void): void;
}

const { parentPort } = process as { parentPort?: UtilityPort };
const byName = new Map<string, (input: never, context: CallContext) => unknown>(Object.entries(tasks));

const server = new RpcServer(
  (text) => (parentPort ? parentPort.postMessage(text) : process.send?.(text)),
  (name, input, context) => required(byName.get(name), 'task')(input as never, context),
);

if (parentPort) {
  parentPort.on('message', ({ data }) => server.receive(data));
} else {
  process.on('message', (text: string) => server.receive(text));
  process.on('disconnect', () => process.exit());
  // Ctrl+C reaches the whole process group, and the parent still wants the best answer so far.
  process.on('SIGINT', () => {});
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';
import { type Api, createApi } from '../service/rpc/api.ts';
import { RpcClient } from '../service/rpc/client.ts';

export const ROOT = join(import.meta.dirname, '..');

export interface Server {
  url: URL;
  pid: number;
  stop(signal?: NodeJS.Signals): Promise<unknown>;
}

/** Runs the built `shiftwright serve`. */
export async function startServer(dataFolder: string): Promise<Server> {
  const child = spawn(process.execPath, [join(ROOT, 'out/main/cli.js'), 'serve', '--data', dataFolder], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const [line] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    exited.then(() => Promise.reject(new Error('The server did not start. Has `npm run build` been run?'))),
  ]);
  return {
    url: new URL(line),
    pid: child.pid!,
    stop(signal) {
      child.kill(signal);
      return exited;
    },
  };
}

/** Connects to a server as its page does. */
export async function connect(url: URL, onEvent?: (name: string, value: unknown) => void): Promise<Api> {
  const socket = new WebSocket(`ws://${url.host}/service${url.search}`, { origin: url.origin });
  const client = new RpcClient((text) => socket.send(text), onEvent);
  socket.on('message', (data) => client.receive(data.toString()));
  socket.on('close', () => client.fail(new Error('The server has gone.'))).on('error', () => {});
  await once(socket, 'open');
  return createApi((name, input, options) => client.call(name, input, options));
}

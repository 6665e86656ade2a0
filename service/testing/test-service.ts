import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createApi } from '../rpc/api.ts';
import { RpcClient } from '../rpc/client.ts';
import { RpcServer } from '../rpc/server.ts';
import { startService } from '../service.ts';

export const PLAN = {
  format: 'shiftwright/1',
  machines: [{ id: 'M' }],
  jobs: [
    { id: 'A', duration: 10 },
    { id: 'B', duration: 20 },
  ],
};

export const SCHEDULE = [
  { job: 'A', operation: '1', machine: 'M', start: 0, end: 10 },
  { job: 'B', operation: '1', machine: 'M', start: 10, end: 30 },
];

export const resultOf = (objective) => ({
  status: 'feasible',
  objective,
  schedule: SCHEDULE,
  method: 'scripted',
  seconds: 1,
  seed: 1,
});

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'shiftwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The service on real SQLite. Its solver processes do nothing until the test plays their part, through `solves`. */
export async function testService(dataFolder = temporaryFolder()) {
  const solves = [];
  const service = await startService({
    dataFolder,
    log: () => {},
    startSolverProcess({ onMessage, onExit }) {
      const server = new RpcServer(
        onMessage,
        (_name, input, context) => new Promise((finish) => solves.push({ input, ...context, finish, crash: onExit })),
      );
      return { send: (text) => server.receive(text), kill: onExit };
    },
  });
  onTestFinished(() => service.close());

  const events = [];
  const client = new RpcClient(
    (text) => connection.receive(text),
    (name, value) => events.push({ name, value }),
  );
  const connection = service.connect((text) => client.receive(text));
  const api = createApi((name, input, options) => client.call(name, input, options));

  return {
    api,
    events,
    solves,
    dataFolder,
    close: () => service.close(),
    createPlant: (plan = PLAN) =>
      api.plants.create({ name: 'Plant', scenarioName: 'Base', content: { plan, catalog: [] } }),
    contentOf: async (id) => (await api.content.read({ id })).content,
    async set(id, path, value) {
      return api.content.change({ id, revision: await api.content.revision({ id }), patches: [{ path, value }] });
    },
  };
}

import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import Database from 'better-sqlite3';
import { WebSocket } from 'ws';
import { Random } from '../solver/search/random.ts';
import { TINY_PLAN } from './plans.ts';
import { connect, ROOT, startServer } from './server.ts';

let folder;
test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'shiftwright-'))));
test.afterEach(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

test('the server answers only its own page, and only with this launch’s secret', async () => {
  const server = await startServer(folder);
  const { url } = server;
  const request = async (path, headers = {}) =>
    (await once(get({ host: url.hostname, port: url.port, path, headers }), 'response'))[0].resume();
  const socket = (search, origin) => once(new WebSocket(`ws://${url.host}/service${search}`, { origin }), 'open');
  try {
    expect(url.hostname).toBe('127.0.0.1');
    expect((await request(`/${url.search}`)).headers['content-security-policy']).toContain("script-src 'self';");
    expect((await request('/')).statusCode).toBe(403);
    expect((await request(`/${url.search}`, { host: `other.example:${url.port}` })).statusCode).toBe(403);
    expect((await request('/assets/../../main/cli.js')).statusCode).toBe(404);
    await expect(socket('?key=wrong', url.origin)).rejects.toThrow('403');
    await expect(socket(url.search, 'http://other.example')).rejects.toThrow('403');
    await expect(socket(url.search, undefined)).rejects.toThrow('403');
    expect(await (await connect(url)).plants.list()).toEqual([]);
  } finally {
    await server.stop();
  }
});

test('killed at fifty seeded moments while writing, the service keeps every edit that it acknowledged', async () => {
  const random = new Random(50);
  // Lengths that differ widely make some edits fold the journal and fill the log.
  const jobAt = (position) => ({ id: `J${position}`, name: 'x'.repeat((position * 7919) % 900) });
  let id;
  let acknowledged = 0;

  for (let kills = 0; kills <= 50; kills++) {
    const server = await startServer(folder);
    try {
      const api = await connect(server.url);
      id ??= (
        await api.plants.create({
          name: 'P',
          scenarioName: 'S',
          content: { plan: { ...TINY_PLAN, jobs: [] }, catalog: [] },
        })
      ).id;
      const { revision, content } = await api.content.read({ id });
      const { jobs } = content.plan;
      // The edit in flight at the kill may or may not have been stored, but never in part.
      expect([acknowledged, acknowledged + 1]).toContain(jobs.length);
      expect(JSON.stringify(jobs) === JSON.stringify(jobs.map((_, position) => jobAt(position)))).toBe(true);
      expect([revision - 1, (await api.scenarios.find({ id })).summary.jobs]).toEqual([jobs.length, jobs.length]);
      if (kills === 50) break;

      const append = (at) =>
        api.content.change({
          id,
          revision: at + 1,
          patches: [{ path: ['plan', 'jobs'], splice: { at, remove: 0, insert: [jobAt(at)] } }],
        });
      acknowledged = (await append(jobs.length)) - 1;
      setTimeout(() => server.stop('SIGKILL'), 25 * random.next());
      await expect(async () => {
        for (;;) acknowledged = (await append(acknowledged)) - 1;
      }).rejects.toThrow('gone');
    } finally {
      await server.stop('SIGKILL');
    }
  }
  const database = new Database(join(folder, 'shiftwright.db'));
  expect([database.pragma('integrity_check', { simple: true }), database.pragma('foreign_key_check')]).toEqual([
    'ok',
    [],
  ]);
  database.close();
});

test('the built library solves and checks, and the plan schema is shipped', async () => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const script = `import { check, solve } from 'shiftwright';
    const plan = ${JSON.stringify(TINY_PLAN)};
    const result = await solve(plan, { iterations: 50, threads: 1 });
    console.log(JSON.stringify([result.objective, check(plan, result).valid]));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT, encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual([120, true]);
  const schema = JSON.parse(readFileSync(join(ROOT, exports['./plan.schema.json']), 'utf8'));
  expect(schema).toMatchObject({
    required: ['format'],
    additionalProperties: false,
    properties: { jobs: { type: 'array' } },
  });
});

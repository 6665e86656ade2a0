import { join } from 'node:path';
import { truncateSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { describeStorageError } from '../../db/errors.ts';
import { PLAN, temporaryFolder, testService } from '../testing/test-service.ts';
import { Storage } from './storage.ts';

const NAME = ['plan', 'name'];

test('edits survive a restart, across the folding of their journal', async () => {
  const first = await testService();
  const { id } = await first.createPlant();
  const jobs = [...PLAN.jobs];
  for (let count = 0; count < 30; count++) {
    const splice = { at: jobs.length, remove: 0, insert: [{ id: `J${count}` }] };
    await first.api.content.change({ id, revision: count + 1, patches: [{ path: ['plan', 'jobs'], splice }] });
    jobs.push(...splice.insert);
  }
  await first.close();
  const second = await testService(first.dataFolder);
  expect(await second.api.content.read({ id })).toEqual({
    revision: 31,
    content: { plan: { ...PLAN, jobs }, catalog: [] },
  });
});

test('two processes on one database cannot overwrite each other', async () => {
  const first = await testService();
  const { id } = await first.createPlant();
  const second = await testService(first.dataFolder);
  const { revision } = await second.api.content.read({ id });
  await first.set(id, NAME, 'First');
  await expect(
    second.api.content.change({ id, revision, patches: [{ path: NAME, value: 'Second' }] }),
  ).rejects.toMatchObject({ code: 'conflict' });
  expect((await second.contentOf(id)).plan.name).toBe('First');
});

test('a change that would leave no plan is refused whole', async () => {
  const { api, createPlant, contentOf } = await testService();
  const { id } = await createPlant();
  const patches = [
    { path: NAME, value: 'Half done' },
    { path: ['plan', 'jobs'], value: 'none' },
  ];
  await expect(api.content.change({ id, revision: 1, patches })).rejects.toMatchObject({ code: 'input' });
  expect((await contentOf(id)).plan).toEqual(PLAN);
});

test('a full disk is named as the cause, and the same edit succeeds once there is room', async () => {
  const storage = new Storage(temporaryFolder(), () => {});
  await storage.open();
  onTestFinished(() => storage.close());
  storage.contents.create('id', { plan: PLAN, catalog: [] });
  const edit = async () => storage.contents.change('id', 1, [{ path: NAME, value: 'x'.repeat(50_000) }]);

  storage.store.database.pragma('max_page_count = 1');
  expect(await edit().catch(describeStorageError)).toMatch(/disk is full/);
  storage.store.database.pragma('max_page_count = 10000');
  storage.store.database.pragma('query_only = ON');
  expect(await edit().catch(describeStorageError)).toMatch(/cannot be written to/);
  expect(storage.contents.read('id')).toEqual({ revision: 1, content: { plan: PLAN, catalog: [] } });

  storage.store.database.pragma('query_only = OFF');
  expect(await edit()).toBe(2);
});

test('a restore can itself be taken back, and refuses edits made on what it replaced', async () => {
  const { api, createPlant, contentOf, set } = await testService();
  const { id } = await createPlant();
  await set(id, NAME, 'Backed up');
  await api.data.backUp();
  const revision = await set(id, NAME, 'Later');

  await api.data.restore((await api.data.backups())[0]);
  expect((await contentOf(id)).plan.name).toBe('Backed up');
  expect(await api.content.revision({ id })).toBeGreaterThan(revision);

  await api.data.restore((await api.data.backups()).find(({ reason }) => reason === 'restore'));
  expect((await contentOf(id)).plan.name).toBe('Later');
  await expect(api.data.restore({ name: '../shiftwright.db' })).rejects.toThrow('Choose another');
});

test('after damage, the backup made on quitting brings everything back', async () => {
  const first = await testService();
  const { id } = await first.createPlant();
  await first.close();
  truncateSync(join(first.dataFolder, 'shiftwright.db'), 6000);

  const { api, contentOf } = await testService(first.dataFolder);
  await expect(api.plants.list()).rejects.toMatchObject({ code: 'storage' });
  await api.data.restore((await api.data.status()).newestGood);
  expect((await contentOf(id)).plan).toEqual(PLAN);
});

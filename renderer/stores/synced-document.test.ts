import { expect, test } from 'vitest';
import { ServiceError } from '../../service/rpc/errors.ts';
import { resultOf, testService } from '../../service/testing/test-service.ts';
import { SyncedDocument } from './synced-document.ts';

async function openDocument(wrap = (content) => content) {
  const service = await testService();
  const { id } = await service.createPlant();
  const document = new SyncedDocument(id, await service.api.content.read({ id }), wrap(service.api.content), () => {});
  const rename = (name) => document.set({ ...document.content, plan: { ...document.content.plan, name } });
  return { ...service, id, document, rename };
}

test('edits made faster than they are saved all arrive', async () => {
  const { id, document, rename, contentOf } = await openDocument();
  for (let count = 1; count <= 20; count++) await rename(`Name ${count}`);
  await document.sync();
  expect([(await contentOf(id)).plan.name, document.isSaved]).toEqual(['Name 20', true]);
});

test('an edit that cannot be saved stays on screen, and is saved on the next try', async () => {
  let isFull = true;
  const change = (content) => (input) =>
    isFull ? Promise.reject(new ServiceError('storage', 'Full.')) : content.change(input);
  const { id, document, rename, contentOf } = await openDocument((content) => ({ change: change(content) }));
  rename('Kept');
  await document.sync();
  expect([document.content.plan.name, document.failure.value.message]).toEqual(['Kept', 'Full.']);
  isFull = false;
  await document.sync();
  expect([(await contentOf(id)).plan.name, document.failure.value]).toEqual(['Kept', undefined]);
});

test('an answer that crosses an edit is kept, but not as current', async () => {
  const { id, document, rename, contentOf, set } = await openDocument();
  await set(id, ['result'], resultOf(30));
  rename('Edited');
  await document.sync();
  expect(await contentOf(id)).toMatchObject({ plan: { name: 'Edited' }, result: resultOf(30), outOfDate: true });
});

test('crossing edits of the data wait for the planner', async () => {
  const { id, document, rename, contentOf, set } = await openDocument();
  await set(id, ['plan', 'name'], 'Theirs');
  rename('Mine');
  await document.sync();
  expect([document.failure.value.code, document.content.plan.name, (await contentOf(id)).plan.name]).toEqual([
    'conflict',
    'Mine',
    'Theirs',
  ]);
  await document.discard();
  expect([document.failure.value, document.content.plan.name]).toEqual([undefined, 'Theirs']);
});

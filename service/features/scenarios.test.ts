import { expect, test } from 'vitest';
import { PLAN, testService } from '../testing/test-service.ts';

async function withBranches() {
  const service = await testService();
  const base = await service.createPlant();
  const branch = ({ id, plantId }) =>
    service.api.scenarios.create({ plantId, parentId: id, name: 'What-if', content: { plan: PLAN, catalog: [] } });
  const child = await branch(base);
  return { ...service, base, child, grandchild: await branch(child) };
}

test('a scenario keeps its own copy when the plant or its parent is edited', async () => {
  const { base, child, set, contentOf } = await withBranches();
  await set(base.plantId, ['plan', 'machines'], []);
  await set(base.id, ['plan', 'machines'], []);
  expect((await contentOf(child.id)).plan).toEqual(PLAN);
});

test('branches get distinct names, and outlive a parent that is deleted for good', async () => {
  const { api, base, child } = await withBranches();
  await expect(api.scenarios.purge(child)).rejects.toThrow('Delete the scenario first');
  await api.scenarios.update({ id: child.id, state: 'deleted' });
  await api.scenarios.purge(child);
  expect(await api.scenarios.list(base)).toMatchObject([{ name: 'Base' }, { name: 'What-if (2)', parentId: base.id }]);
  await expect(api.content.read(child)).rejects.toMatchObject({ code: 'missing' });
});

test('neither the released scenario nor the last one can be put away', async () => {
  const { api, base, child, grandchild } = await withBranches();
  await api.plants.update({ id: base.plantId, releasedId: child.id });
  await expect(api.scenarios.update({ id: child.id, state: 'archived' })).rejects.toThrow('The floor is working to');
  await api.plants.update({ id: base.plantId, releasedId: null });
  for (const { id } of [child, grandchild]) await api.scenarios.update({ id, state: 'archived' });
  await expect(api.scenarios.update({ id: base.id, state: 'deleted' })).rejects.toThrow('at least one scenario');
  expect((await api.scenarios.find(base)).state).toBe('active');
});

test('a plant that is deleted for good leaves nothing behind', async () => {
  const { api, base, child } = await withBranches();
  await api.plants.update({ id: base.plantId, releasedId: child.id, deleted: true });
  await api.plants.purge({ id: base.plantId });
  expect([await api.plants.list(), await api.scenarios.list(base), await api.content.revision(child)]).toEqual([
    [],
    [],
    undefined,
  ]);
});

test('input of the wrong form is refused with its place', async () => {
  const { api } = await testService();
  await expect(
    api.plants.create({ name: ' ', scenarioName: 'Base', content: { plan: PLAN, catalog: [] } }),
  ).rejects.toThrow(/^name: /);
  await expect(api.plants.constructor()).rejects.toMatchObject({ code: 'missing' });
});

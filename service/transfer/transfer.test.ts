import { expect, test } from 'vitest';
import { PLAN, resultOf, testService } from '../testing/test-service.ts';

const asFile = (text) => ({ name: 'work.shiftwright', bytes: Buffer.from(text) });

async function office() {
  const service = await testService();
  const base = await service.createPlant();
  const { plantId } = base;
  const branch = await service.api.scenarios.create({
    plantId,
    parentId: base.id,
    name: 'Branch',
    note: 'Why',
    content: { plan: PLAN, catalog: [{ id: 'P' }] },
  });
  const ending = service.api.runs.optimize({ scenarioId: branch.id, request: {} });
  service.solves[0].finish(resultOf(30));
  await ending;
  await service.api.plants.update({ id: plantId, releasedId: branch.id });
  return { ...service, plantId, branch };
}

test('a plant arrives whole: lineage, notes, catalog, results, runs and the release', async () => {
  const [source, target] = [await office(), await testService()];
  const { plantId, branch } = source;
  await target.api.transfer.open(asFile(await source.api.transfer.export({ plantId })));
  const everything = async ({ api, contentOf }) => {
    const [run] = await api.runs.history({ scenarioId: branch.id });
    return [
      await api.plants.list(),
      await api.scenarios.list({ plantId }),
      await contentOf(plantId),
      await contentOf(branch.id),
      await api.runs.read(run),
    ];
  };
  expect(await everything(target)).toEqual(await everything(source));
});

test('a scenario that comes back changed overwrites nothing, and its runs are not doubled', async () => {
  const [source, floor] = [await office(), await testService()];
  const which = { plantId: source.plantId, scenarioId: source.branch.id };
  await floor.api.transfer.open(asFile(await source.api.transfer.export(which)));
  await floor.set(which.scenarioId, ['plan', 'now'], 5);

  const { arrival } = await source.api.transfer.open(asFile(await floor.api.transfer.export(which)));
  expect(arrival).toMatchObject({ addedIds: [], differing: [{ id: which.scenarioId, content: { plan: { now: 5 } } }] });
  expect((await source.contentOf(which.scenarioId)).plan).toEqual(PLAN);
  expect(await source.api.runs.history(which)).toHaveLength(1);
});

test('a duplicated plant shares nothing with its original', async () => {
  const { api, plantId, branch } = await office();
  const { id } = await api.transfer.duplicatePlant({ id: plantId });
  const [base, copy] = await api.scenarios.list({ plantId: id });
  expect(copy).toMatchObject({ name: 'Branch', parentId: base.id });
  expect(copy.id).not.toBe(branch.id);
  expect((await api.plants.list())[1]).toMatchObject({ name: 'Plant (2)', releasedId: copy.id });
  expect(await api.runs.history({ scenarioId: copy.id })).toHaveLength(1);
});

test('a cut, damaged or newer file is refused with its cause, and imports nothing', async () => {
  const [source, { api }] = [await office(), await testService()];
  const text = await source.api.transfer.export({ plantId: source.plantId });
  await expect(api.transfer.open(asFile(text.slice(0, 200)))).rejects.toThrow('not valid JSON');
  await expect(api.transfer.open(asFile(text.replace('"Why"', '7')))).rejects.toThrow('damaged at scenarios.1.note');
  await expect(api.transfer.open(asFile(text.replace('work/1', 'work/2')))).rejects.toThrow('newer release');
  expect(await api.plants.list()).toEqual([]);
});

test('a plan opens with problems that can be mended on screen, but not in the wrong form', async () => {
  const { api } = await testService();
  const mendable = { ...PLAN, machines: [{ id: 'M', calendar: 'missing' }] };
  expect(await api.transfer.open(asFile(JSON.stringify(mendable)))).toEqual({ plan: mendable });
  await expect(api.transfer.open(asFile(JSON.stringify({ ...PLAN, jobs: 3 })))).rejects.toThrow(
    /cannot be opened.*jobs/,
  );
});

test('a schedule that breaks a rule does not arrive as current', async () => {
  const [source, target] = [await office(), await testService()];
  await source.set(source.branch.id, ['result', 'schedule', 1, 'start'], 5);
  await target.api.transfer.open(asFile(await source.api.transfer.export({ plantId: source.plantId })));
  expect((await target.contentOf(source.branch.id)).outOfDate).toBe(true);
});

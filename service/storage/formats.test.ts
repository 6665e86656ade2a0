// What a release stored must open in every later one. The fixtures were written by the release that introduced each
// format, and are never regenerated. Each holds the same small plant.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../db/migrations.ts';
import { check } from '../../solver/goals/check.ts';
import { temporaryFolder, testService } from '../testing/test-service.ts';
import { WORK_FORMAT } from '../transfer/work-file.ts';

const fixture = (name) => join(import.meta.dirname, '..', 'testing', 'fixtures', name);
const upTo = (version) => Array.from({ length: version }, (_, index) => index + 1);

async function expectTheWholePlant({ api, contentOf }) {
  const [plant] = await api.plants.list();
  const [base, branch] = await api.scenarios.list({ plantId: plant.id });
  expect(plant).toMatchObject({ name: 'Dílna', releasedId: base.id });
  expect(branch).toMatchObject({ name: 'Rush order', note: 'If it comes', state: 'archived', parentId: base.id });
  expect((await contentOf(plant.id)).catalog).toMatchObject([{ id: 'Pipe' }]);
  expect((await contentOf(branch.id)).plan.jobs).toEqual([
    { id: 'A', duration: 15 },
    { id: 'B', duration: 20 },
    { id: 'Rush', duration: 5 },
  ]);

  const { plan, result } = await contentOf(base.id);
  expect(check(plan, result)).toMatchObject({ valid: true, measures: { makespan: 30 } });
  const [run] = await api.runs.history({ scenarioId: base.id });
  expect(await api.runs.read(run)).toMatchObject({ run: { objective: 30 }, plan, result });
}

test.each(upTo(MIGRATIONS.length))('a database of version %d opens', async (version) => {
  const folder = temporaryFolder();
  copyFileSync(fixture(`version-${version}.db`), join(folder, 'shiftwright.db'));
  const service = await testService(folder);
  await expectTheWholePlant(service);
  expect(await service.api.settings.all()).toEqual([['theme', 'dark']]);
});

test.each(upTo(Number(WORK_FORMAT.split('/')[1])))('an export file of version %d opens', async (version) => {
  const service = await testService();
  const name = `version-${version}.shiftwright`;
  await service.api.transfer.open({ name, bytes: readFileSync(fixture(name)) });
  await expectTheWholePlant(service);
});

import { expect, test, vi } from 'vitest';
import { PLAN, resultOf, testService } from '../testing/test-service.ts';

async function running() {
  const service = await testService();
  const { id, plantId } = await service.createPlant();
  const ending = service.api.runs.optimize({ scenarioId: id, request: {} });
  return { ...service, id, plantId, ending, solve: service.solves[0] };
}

test('an answer becomes the result, and joins the history with its data', async () => {
  const { api, id, ending, solve, contentOf } = await running();
  solve.finish(resultOf(30));
  expect(await ending).toMatchObject({ outcome: 'attached' });
  expect((await contentOf(id)).result).toEqual(resultOf(30));
  expect((await api.scenarios.find({ id })).summary.result.objective).toBe(30);
  const [run] = await api.runs.history({ scenarioId: id });
  expect(await api.runs.read(run)).toMatchObject({
    run: { seed: 1, method: 'scripted' },
    plan: PLAN,
    result: resultOf(30),
  });
});

test('an answer to data that has since been edited is kept in the history alone', async () => {
  const { api, id, ending, solve, contentOf, set } = await running();
  await set(id, ['plan', 'jobs', 0, 'duration'], 99);
  solve.finish(resultOf(30));
  expect(await ending).toMatchObject({ outcome: 'superseded' });
  expect((await contentOf(id)).result).toBeUndefined();
  expect(await api.runs.history({ scenarioId: id })).toHaveLength(1);
});

test('Stop keeps the best answer even from a solver that does not respond', async () => {
  const { api, id, solve, contentOf } = await running();
  solve.report(resultOf(40));
  await api.runs.stop({ scenarioIds: [id] });
  expect(solve.signal.aborted).toBe(true);
  expect((await contentOf(id)).result.objective).toBe(40);
});

test('a crash is reported, keeps the best answer, and allows another run', async () => {
  const { api, id, ending, solve, solves, contentOf } = await running();
  solve.report(resultOf(40));
  solve.crash();
  expect(await ending).toMatchObject({ outcome: 'attached', error: 'The solver stopped unexpectedly.' });
  const again = api.runs.optimize({ scenarioId: id, request: {} });
  solves[1].finish(resultOf(30));
  await again;
  expect((await contentOf(id)).result.objective).toBe(30);
});

test('quitting during a run stores its best answer', async () => {
  const { id, solve, close, dataFolder } = await running();
  solve.report(resultOf(40));
  await close();
  expect((await (await testService(dataFolder)).contentOf(id)).result.objective).toBe(40);
});

test('queued scenarios run one at a time, each on its data as it is by then', async () => {
  const { api, plantId, solve, solves, set } = await running();
  const branch = async (name) =>
    (await api.scenarios.create({ plantId, name, content: { plan: PLAN, catalog: [] } })).id;
  const [dropped, edited] = [await branch('Dropped'), await branch('Edited')];
  await api.runs.enqueue({ scenarioIds: [dropped, edited], request: {} });
  await api.runs.stop({ scenarioIds: [dropped] });
  await set(edited, ['plan', 'name'], 'Edited while waiting');
  expect(solves).toHaveLength(1);

  solve.finish(resultOf(30));
  await vi.waitUntil(() => solves.length === 2, 20_000);
  expect(solves[1].input.plan.name).toBe('Edited while waiting');
  expect(await api.runs.active()).toMatchObject([{ scenarioId: edited }]);
});

test('a later run starts from the last schedule, and replaces a better answer only when that is out of date', async () => {
  const { api, id, ending, solve, solves, contentOf, set } = await running();
  solve.finish(resultOf(30));
  await ending;
  const runAgain = (objective) => {
    const next = api.runs.optimize({ scenarioId: id, request: {} });
    solves.at(-1).finish(resultOf(objective));
    return next;
  };
  expect(await runAgain(45)).toMatchObject({ outcome: 'kept' });
  expect(solves[1].input.options).toMatchObject({ from: resultOf(30).schedule, seed: 2 });
  expect((await contentOf(id)).result.objective).toBe(30);

  await set(id, ['outOfDate'], true);
  expect(await runAgain(45)).toMatchObject({ outcome: 'attached' });
  expect(await contentOf(id)).toEqual({ plan: PLAN, catalog: [], result: resultOf(45) });
});

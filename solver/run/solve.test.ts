import { describe, expect, it } from 'vitest';
import { check, InputError, solve, type Plan, type Result } from '../index.ts';
import { compile } from '../plan/compile.ts';
import { sequenceOfOperations } from '../schedule/sequence.ts';
import { randomPlan } from '../testing/random-plan.ts';
import { Scoreboard } from './scoreboard.ts';

const busyPlant = (): Plan => ({
  ...randomPlan(7, {
    operations: 60,
    machines: 3,
    rules: ['changeovers', 'servers', 'releases', 'routings'],
    density: 1,
  }),
  goal: { minimize: 'tardiness' },
});

describe('solve', () => {
  it('repeats exactly with one thread and an iteration limit', async () => {
    const [first, second] = await Promise.all(
      [1, 2].map(() => solve(busyPlant(), { threads: 1, iterations: 150, seed: 5 })),
    );
    expect(second.schedule).toEqual(first.schedule);
    expect(first.warnings).toBeUndefined();
  });

  it('reports checked progress, and returns the best answer when stopped', async () => {
    const stop = new AbortController();
    const seen: Result[] = [];
    const onProgress = (best: Result) => seen.push(best) === 2 && stop.abort();
    const result = await solve(busyPlant(), { seconds: 3600, signal: stop.signal, onProgress });
    expect([...seen, result].map((answer) => check(busyPlant(), answer).valid)).not.toContain(false);
    expect(result.objective).toBeLessThanOrEqual(seen[1].objective!);
  });

  it('moves fewer operations for a rush order the more stability is worth', async () => {
    const options = { threads: 1, iterations: 300 };
    const { schedule: from } = await solve(busyPlant(), options);
    const plan = busyPlant();
    plan.jobs!.push({ id: 'Rush', family: 'a', duration: 60, due: 0, weight: 50 });
    const [free, calm] = await Promise.all([0, 500].map((stability) => solve(plan, { ...options, from, stability })));
    expect(calm.moved).toBeLessThan(free.moved!);
    expect(calm.objective).toBeCloseTo(calm.measures!.tardiness);
    expect(calm.schedule!.find((entry) => entry.job === 'Rush')!.start).toBeLessThan(120);
  });

  it('names the clashing jobs and leaves out the others', async () => {
    // A and B can each follow C, but neither can follow the other or come first.
    const times = [
      [0, null, null, 0],
      [null, 0, null, 0],
      [0, 0, 0, 0],
      [null, null, null, 0],
    ];
    const result = await solve(
      {
        format: 'shiftwright/1',
        changeovers: [{ id: 'washes', families: ['A', 'B', 'C', 'D'], times, first: [null, null, 0, 0] }],
        machines: [{ id: 'Mixer', changeovers: 'washes' }, { id: 'Spare' }],
        jobs: [...['A', 'B', 'C'].map((id) => ({ id, duration: 5, machines: ['Mixer'] })), { id: 'D', duration: 5 }],
      },
      { method: 'exact-search', seconds: 50 },
    );
    expect(result.status).toBe('infeasible');
    expect(result.reasons).toEqual([expect.stringMatching(/^No order fits A, B and C on Mixer, given the forbidden/)]);
  });

  it('refuses a method that does not fit, and lists those that do', async () => {
    const refusal = solve(busyPlant(), { method: 'exact-search' });
    await expect(refusal).rejects.toThrow(InputError);
    await expect(refusal).rejects.toThrow(/does not fit this plan.*general-search/);
  });
});

describe('the scoreboard', () => {
  const problem = compile({ format: 'shiftwright/1', machines: [{ id: 'M' }], jobs: [{ id: 'A', duration: 10 }] });
  const claim = (value: number) => ({
    kind: 'answer' as const,
    answer: {
      sequence: sequenceOfOperations(problem, [0], [0]),
      value,
      rank: [value],
      certainty: 'exact' as const,
      method: 'guess',
    },
  });

  it('drops an answer whose value the checker does not confirm', () => {
    const scoreboard = new Scoreboard(problem);
    [10, 9].forEach((value) => scoreboard.learn(claim(value)));
    expect(scoreboard.report()).toMatchObject({
      objective: 10,
      warnings: [expect.stringContaining('failed the check')],
    });
  });

  it('takes no proof from a bound above a checked answer', () => {
    const scoreboard = new Scoreboard(problem);
    scoreboard.learn(claim(10));
    scoreboard.learn({ kind: 'bound', bound: 11, method: 'guess' });
    expect(scoreboard.report()).toMatchObject({ status: 'feasible', bound: 0 });
  });
});

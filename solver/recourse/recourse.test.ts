import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { listOf, most } from '../algorithms/testing/enumerate.ts';
import { DISPATCH_METHODS } from '../methods/dispatch-policy/index.ts';
import { dispatchPlan } from '../methods/dispatch-policy/testing/brute-force.ts';
import { loadHighs } from '../milp/index.ts';
import { compile } from '../plan/compile.ts';
import type { Plan } from '../plan/schema.ts';
import { findIssues } from '../plan/validation/validate.ts';
import { checkSchedule } from '../schedule/checker/index.ts';
import { runMethods } from '../testing/run-methods.ts';
import { applyBooking, applyWheel } from './apply.ts';
import { adviseBooking, advisePulls, worstRises } from './booking/advice.ts';
import { suggestedCost, suggestedLoad } from './booking/suggest.ts';
import { nextStep, scheduleAfter } from './dispatch/next.ts';
import { type Progress, progressOf, remainingPlan } from './dispatch/progress.ts';
import { playbookTree } from './dispatch/tree.ts';
import { adviseWheel, worstChangeovers } from './wheel/advice.ts';

const lend = await loadHighs();
const format = 'shiftwright/1';

const prove = (plan: Plan) =>
  runMethods(
    plan,
    DISPATCH_METHODS.filter(({ stage, fits }) => stage !== 'improve' && fits(compile(plan))),
    { iterations: 1e8 },
  );
const listed = (outcomes: number[][]) =>
  outcomes.map((durations) => Object.fromEntries(durations.map((minutes, job) => [`J${job}`, minutes])));

/** Does what the policy says, and returns what had been seen at each completion. */
function playDay(plan: Plan, policy, durations: Record<string, number>): Progress[] {
  const moments: Progress[] = [{ now: 0, started: [] }];
  for (;;) {
    const { now, started } = moments.at(-1)!;
    const { starts, keepsPromise } = nextStep(compile(plan), policy, { now, started });
    expect(keepsPromise).toBe(true);
    const all = [
      ...started,
      ...starts.flatMap(({ job, machine }) => (job ? [{ job, machine, start: now, end: undefined }] : [])),
    ];
    const next = Math.min(
      ...all.filter(({ end }) => end === undefined).map(({ job, start }) => start + durations[job]),
    );
    if (next === Infinity) return moments;
    moments.push({
      now: next,
      started: all.map((one) => (one.start + durations[one.job] === next ? { ...one, end: next } : one)),
    });
  }
}

describe('following a dispatch policy', () => {
  it('ends at the promise in the worst outcome, and promises no more when planned again on the way', async () => {
    const outcomeLists = fc
      .array(listOf(fc.constantFrom(10, 20, 30, 50), 5), { minLength: 2, maxLength: 6 })
      .map(listed);
    await fc.assert(
      fc.asyncProperty(outcomeLists, fc.constantFrom('list', 'two-stage', 'adaptive'), async (outcomes, dispatch) => {
        const plan = dispatchPlan(2, Array(5).fill({ duration: 20 }), dispatch, { outcomes });
        const policy = await prove(plan);
        const days = outcomes.map((durations) => playDay(plan, policy, durations));
        expect(days.map((day) => day.at(-1)!.started.length)).toEqual(outcomes.map(() => 5));
        expect(most(days.map((day) => day.at(-1)!.now))).toBe(policy.objective);
        const again = await prove(remainingPlan(compile(plan), days[0][1]));
        expect(again.objective).toBeLessThanOrEqual(policy.objective!);
        if (policy.playbook) expect(playbookTree(compile(plan), policy.playbook).finish).toBe(policy.objective);
      }),
      { numRuns: 25 },
    );
  });

  it('answers a first completion with its reply, and spends the budget that was seen', async () => {
    const jobs = [40, 50, 30, 20].map((duration) => ({ duration, overrun: 20 }));
    const plan = dispatchPlan(2, jobs, 'two-stage', { budget: { overruns: 1.5, partial: true } });
    const policy = await prove(plan);
    expect(playDay(plan, policy, { J0: 50, J1: 60, J2: 40, J3: 20 }).at(-1)!.now).toBeLessThanOrEqual(
      policy.objective!,
    );

    const started = [
      { job: 'J0', machine: 'M0', start: 0, end: 55 },
      { job: 'J1', machine: 'M1', start: 0 },
    ];
    // J0 used three quarters of its overrun, and J1 has used a quarter of its own.
    expect(remainingPlan(compile(plan), { now: 55, started })).toMatchObject({
      goal: { budget: { overruns: 0.5 } },
      jobs: [{ id: 'J1', duration: 0, overrun: 15, pin: { machine: 'M1', start: 55 } }, { id: 'J2' }, { id: 'J3' }],
    });
  });

  it('voids the promise and starts the longest job when the day matches no outcome', async () => {
    const plan = dispatchPlan(
      2,
      [60, 50, 20, 30].map((duration) => ({ duration })),
      'adaptive',
      { outcomes: [{}] },
    );
    const policy = await prove(plan);
    plan.now = 7;
    plan.jobs![0].actual = { machine: 'M0', start: 0, end: 7 };
    plan.jobs![1].actual = { machine: 'M1', start: 0, remaining: 43 };
    const problem = compile(plan);
    const step = nextStep(problem, policy, progressOf(problem));
    expect(step).toEqual({ starts: [{ machine: 'M0', job: 'J3' }], waiting: ['J2'], keepsPromise: false });
    expect(checkSchedule(problem, scheduleAfter(problem, step))).toMatchObject({
      violations: [],
      measures: { makespan: 57 },
    });
  });
});

describe('a booking', () => {
  const plan: Plan = {
    format,
    machines: [{ id: 'Fast', speed: 2, hourlyRate: 120 }, { id: 'Slow' }],
    jobs: [
      { id: 'A', duration: 60, overrun: 30, setup: 10, cost: { Fast: { run: 5, rise: 9 }, Slow: { run: 8 } } },
      { id: 'B', duration: 120, after: ['A'], cost: { Fast: { commit: 1, run: 7 }, Slow: { run: 9 } } },
    ],
    goal: { decide: 'loading', minimize: 'tardiness', budget: { overruns: 1 }, recourse: { pull: 1 } },
  };
  const booking = { loading: { A: 'Fast', B: 'Fast' } };

  it('takes its costs from times and hourly rates', () => {
    const [job] = plan.jobs!;
    expect(suggestedCost(plan, job, 'loading')).toEqual({
      Fast: { commit: 20, run: 60, rise: 30 },
      Slow: { commit: 10, run: 60, rise: 30 },
    });
    expect(suggestedCost(plan, job, 'quota')).toEqual({ commit: 10, run: 60, rise: 30 });
    expect(suggestedLoad(plan, job)).toBe(0.75);
  });

  it('hands out, or moves, the job that turned out dearest', () => {
    const rises = worstRises(plan, booking);
    expect(advisePulls(plan, booking, []).kept).toEqual({ loading: { A: 'Fast' } });
    const dear = [{ job: 'A', machine: 'Fast', rise: 9 }];
    expect(advisePulls(plan, booking, dear)).toEqual({
      kept: { loading: { B: 'Fast' } },
      committed: 1,
      before: 21,
      after: 7,
    });
    expect(advisePulls(plan, booking, rises).after).toBe(7);
    const revisable: Plan = {
      ...plan,
      goal: { decide: 'loading', budget: { totalRise: 9 }, recourse: { revise: 0.5 } },
    };
    expect(adviseBooking(revisable, booking, dear, lend)).toMatchObject({
      kept: { loading: { A: 'Slow', B: 'Fast' } },
      after: 15,
    });
  });

  it('pins the jobs that it keeps, and leaves no link to the others', () => {
    const applied = applyBooking(plan, { loading: { B: 'Slow' } });
    expect(applied).toMatchObject({ jobs: [{ id: 'B', pin: { machine: 'Slow' }, after: [] }] });
    expect(applied.goal).toEqual({ minimize: 'tardiness' });
    expect(findIssues(applied)).toEqual([]);
  });
});

describe('a wheel', () => {
  const families = ['A', 'B', 'C', 'D'];
  const matrix = (cell: (before: number, after: number) => number) =>
    families.map((_, before) => families.map((__, after) => cell(before, after)));
  const plan: Plan = {
    format,
    changeovers: [
      {
        id: 'line',
        families,
        times: matrix((before, after) => (after === (before + 1) % 4 ? 1 : 2)),
        overruns: matrix((before, after) => (before === 1 && after === 2 ? 9 : 0)),
      },
    ],
    machines: [{ id: 'Filler', changeovers: 'line' }],
    jobs: ['A', 'C', 'D'].map((family) => ({ id: family, duration: 5 })),
    goal: { decide: 'wheel', table: 'line', budget: { overruns: 1 }, recourse: { replace: 3 } },
  };

  it('is repaired around its slow changeover', () => {
    const slow = worstChangeovers(plan, families, lend);
    expect(slow).toEqual([{ before: 'B', after: 'C', minutes: 10 }]);
    expect(adviseWheel(plan, families, slow)).toMatchObject({ before: 13, after: 7 });
    expect(adviseWheel(plan, families, []).repaired).toEqual(families);
  });

  it('lets a machine go only to the next family that has work', () => {
    const applied = applyWheel(plan, families, 'Filler');
    const table = applied.changeovers!.find(({ id }) => id === applied.machines![0].changeovers)!;
    expect(table.times[0]).toEqual([2, null, 2, null]);
    expect(table.times[3]).toEqual([1, null, null, 2]);
    expect(applied.changeovers![0]).toBe(plan.changeovers![0]);
  });
});

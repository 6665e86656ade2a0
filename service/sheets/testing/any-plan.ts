import fc from 'fast-check';
import { familyOf, operationId, operationsOf } from '../../../solver/plan/defaults.ts';
import { type Plan, PLAN_FORMAT, WEEKDAYS } from '../../../solver/plan/schema.ts';

const AWKWARD = [
  ...['__proto__', 'Total', '007', '1', '2', '1e3', 'x', 'X', 'a', 'A', ' a', 'a ', ' ', 'a, b', 'a;b', 'a|b', 'a = 1'],
  ...[
    '=1+1',
    '-1',
    '@a',
    "'a",
    '"a"',
    'a"',
    '(none)',
    '(first)',
    'Table',
    'Job',
    '#N/A',
    'a\nb',
    'a\rb',
    '_x000D_',
    '<&>',
    '3/4/27',
  ],
];

const id = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 4 }));
const ids = (minLength: number) => fc.uniqueArray(id, { minLength, maxLength: 3 });
const amount = fc.oneof(
  fc.nat(2000),
  fc.constantFrom(1.125, 0.1 + 0.2, 1e-7, 46_406),
  fc.double({ min: 0, max: 1e4, noNaN: true }),
);
const flag = fc.boolean();
const early = fc.oneof(fc.constantFrom('2027-01-10T00:00', '2027-01-17T23:59:59'), fc.constantFrom(-30.5, 0));
const late = fc.oneof(fc.constantFrom('2027-03-28T02:30', '2027-10-31T02:30', '2027-02-03T00:00'), amount);
const some = <T>(fields: { [K in keyof T]: fc.Arbitrary<T[K]> }, ...requiredKeys: (keyof T)[]) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });
const few = <T>(item: fc.Arbitrary<T>, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const each = <T extends object>(names: string[], entry: (index: number) => fc.Arbitrary<T>) =>
  fc.tuple(...names.map((id, index) => entry(index).map((fields) => ({ id, ...fields }))));
const keyed = <T>(keys: string[], value: fc.Arbitrary<T>, minLength = 1) =>
  fc
    .subarray(keys, { minLength })
    .chain((own) => fc.tuple(...own.map((key) => value.map((one) => [key, one] as const))))
    .map(Object.fromEntries);

/** Plans that use every field of the format, with ids chosen to upset a spreadsheet. Not all are valid. */
export const anyPlan = fc
  .record({
    machines: ids(1),
    servers: ids(0),
    calendars: ids(1),
    tables: ids(1),
    families: ids(1),
    jobs: ids(1),
    steps: ids(3),
  })
  .chain((names) => {
    const [machine, calendar, table, family, job] = [
      names.machines,
      names.calendars,
      names.tables,
      names.families,
      names.jobs,
    ].map((list) => fc.constantFrom(...list));
    const periods = few(some({ from: early, to: late, name: id }, 'from', 'to'));
    const time = fc.constantFrom('00:00', '06:00', '13:45:30', '24:00');
    const weekly = few(some({ name: id, days: fc.subarray([...WEEKDAYS]), from: time, to: time }, 'from', 'to'));
    const perFamily = <T>(item: fc.Arbitrary<T>) => fc.tuple(...names.families.map(() => item));
    const matrix = perFamily(perFamily(fc.option(amount)));
    const minutes = fc.oneof(amount, keyed(names.machines, amount));
    const cost = some({ commit: amount, run: amount, rise: amount });
    const rising = few(amount, 1).map((list) => list.toSorted((a, b) => a - b));
    const length = fc.oneof(
      some({ duration: minutes }, 'duration'),
      some({ duration: amount, machines: fc.subarray(names.machines, { minLength: 1 }) }, 'duration'),
      some({ durationByWorkers: rising }, 'durationByWorkers'),
      some({ durationByLevel: rising }, 'durationByLevel'),
    );
    const actual = fc.oneof(
      some({ machine, start: early, end: late, workers: fc.constant(2) }, 'machine', 'start', 'end'),
      some({ machine, start: early, remaining: amount }, 'machine', 'start', 'remaining'),
    );
    const details = some({
      family,
      setup: amount,
      setupOverrun: amount,
      pausable: flag,
      overrun: minutes,
      variance: amount,
      loads: few(some({ item: family, duration: amount }, 'item', 'duration')),
      pin: some({ start: late }),
    });
    const joined = (...parts: fc.Arbitrary<object>[]) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
    const operation = joined(length, details);
    const routing = each(names.steps, () => operation).chain((all) => fc.subarray(all, { minLength: 1 }));
    const work = fc.oneof(
      joined(operation, some({ actual })),
      some({ duration: amount, pin: some({ machine, start: late }) }, 'duration'),
      fc.record({ operations: fc.oneof(routing, few(operation, 1)) }),
    );
    const jobAt = (index: number) =>
      joined(
        some(
          {
            family,
            name: id,
            product: id,
            quantity: amount,
            release: early,
            releaseDelay: amount,
            due: late,
            weight: amount,
            after: fc.subarray(names.jobs.slice(0, index)),
            sameMachine: flag,
            load: amount,
            cost: fc.oneof(cost, keyed(names.machines, cost)),
          },
          'family',
        ),
        work,
      );
    const count = fc.nat(3);
    const limits = few(
      fc.record({ terms: few(some({ job, machine, factor: fc.integer({ min: -2, max: 2 }) }, 'job')), atMost: amount }),
      1,
    );
    const goal = some({
      minimize: fc.constantFrom('tardiness', 'makespan'),
      then: fc.subarray(['setupTime', 'completion']),
      deadline: late,
      risk: fc.constantFrom('worst', 'regret'),
      budget: some({
        overruns: amount,
        perMachine: keyed(names.machines, count, 0),
        partial: flag,
        lateReleases: count,
        totalDelay: amount,
        totalRise: amount,
        limits,
      }),
      recourse: some({
        swaps: count,
        dispatch: fc.constant('list'),
        pull: count,
        revise: fc.constant(0.25),
        replace: count,
        skip: count,
      }),
      quota: amount,
    });
    const outcomes = fc.oneof(
      some({ outcomes: few(keyed(names.jobs, amount, 0), 1) }),
      some({ decide: fc.constant('wheel'), table, anchor: family, outcomes: few(matrix, 1) }, 'decide', 'table'),
    );
    return some(
      {
        format: fc.constant(PLAN_FORMAT),
        name: id,
        start: fc.constant('2027-01-18T06:00'),
        timeZone: fc.constantFrom('Europe/Prague', 'America/St_Johns'),
        now: late,
        workers: some({ count: fc.constant(3), fixed: flag }, 'count'),
        sameOrder: flag,
        calendars: each(names.calendars, () =>
          some({ shifts: weekly, breaks: weekly, extra: periods, closed: periods }),
        ),
        changeovers: each(names.tables, () =>
          some(
            {
              families: fc.constant(names.families),
              times: matrix,
              first: perFamily(fc.option(amount)),
              overruns: matrix,
            },
            'families',
            'times',
          ),
        ),
        machines: each(names.machines, () =>
          some({
            calendar,
            closed: periods,
            changeovers: table,
            family,
            speed: fc.constantFrom(0.8, 1.125),
            needsServer: flag,
            capacity: amount,
            openingCost: amount,
            hourlyRate: amount,
          }),
        ),
        servers: each(names.servers, () =>
          some({ calendar, closed: periods, machines: fc.subarray(names.machines), changeovers: table }),
        ),
        jobs: each(names.jobs, jobAt),
        goal: joined(goal, outcomes),
      },
      ...(['format', 'start', 'workers', 'calendars', 'changeovers', 'machines', 'jobs'] as const),
    );
  }) as fc.Arbitrary<Plan>;

const MEANS_NOTHING_IF_EMPTY = [
  'calendars',
  'changeovers',
  'servers',
  'jobs',
  'shifts',
  'breaks',
  'extra',
  'closed',
  'after',
  'loads',
  'pin',
  'recourse',
  'goal',
];

/** Removes the differences of spelling that the format allows, so that equal plans compare equal. */
export function spelledAlike(plan: Plan): unknown {
  const jobs = plan.jobs?.map((job) => {
    const { id, name, product, quantity, release, releaseDelay, due, weight, after, sameMachine, cost, load } = job;
    const own = { name, product, quantity, release, releaseDelay, due, weight, after, sameMachine, cost, load };
    const blanked = Object.fromEntries(Object.keys(own).map((field) => [field, undefined]));
    const operations = operationsOf(job).map((operation, position) => ({
      ...operation,
      ...blanked,
      id: operationId(job, position),
      family: familyOf(job, operation),
    }));
    return { id, ...own, operations };
  });
  const isEmpty = (value: unknown) => ['[]', '{}', '{"recourse":{}}'].includes(JSON.stringify(value));
  return JSON.parse(
    JSON.stringify({ ...plan, jobs }, (field, value) =>
      MEANS_NOTHING_IF_EMPTY.includes(field) && isEmpty(value) ? undefined : value,
    ),
  );
}

import fc from 'fast-check';
import { least, listOf, most, range, sum, tuples } from '../../../algorithms/testing/enumerate.ts';
import type { ModelLender, Term } from '../../../milp/index.ts';
import type { Plan } from '../../../plan/schema.ts';

const cost = fc.record({ commit: fc.nat(9), run: fc.nat(9), rise: fc.nat(15) });

const loadings = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 2, max: 3 }), fc.boolean())
  .chain(([jobs, machines, isOneToOne]) =>
    fc
      .record({
        costs: listOf(listOf(fc.option(cost, { freq: 8 }), machines), isOneToOne ? Math.min(jobs, machines) : jobs),
        loads: listOf(fc.integer({ min: 1, max: 3 }), jobs),
        capacities: listOf(fc.option(fc.integer({ min: 2, max: 6 }), { nil: undefined }), machines),
        openingCosts: listOf(fc.nat(6), machines),
      })
      .map(({ costs, loads, capacities, openingCosts }) => ({
        machines: range(machines).map((at) => ({
          id: `M${at}`,
          capacity: isOneToOne ? 1 : capacities[at],
          openingCost: openingCosts[at],
        })),
        jobs: costs.map((row, job) => ({
          id: `J${job}`,
          load: isOneToOne ? 1 : loads[job],
          cost: Object.fromEntries(row.flatMap((cell, at) => (cell ? [[`M${at}`, { ...cell }]] : []))),
        })),
        goal: { decide: 'loading' },
      })),
  );

const quotas = fc
  .tuple(
    fc.array(fc.tuple(cost, fc.integer({ min: 1, max: 6 })), { minLength: 3, maxLength: 6 }),
    fc.integer({ min: 1, max: 11 }),
  )
  .map(([jobs, quota]) => ({
    jobs: jobs.map(([cell, quantity], job) => ({ id: `J${job}`, quantity, cost: { ...cell } })),
    goal: { decide: 'quota', quota },
  }));

export const bookingPlans = fc.oneof(loadings, quotas).map((plan) => ({ format: 'shiftwright/1', ...plan }) as Plan);

export function optionsOf(plan) {
  return plan.jobs.flatMap((job) =>
    plan.goal.decide === 'quota'
      ? [{ job: job.id, size: job.quantity, ...job.cost }]
      : Object.entries<object>(job.cost).map(([machine, parts]) => ({
          job: job.id,
          machine,
          size: job.load,
          ...parts,
        })),
  );
}

function bookingsOf(plan, options) {
  if (plan.goal.decide === 'quota') {
    return tuples(options.length, 2)
      .map((bits) => options.filter((_, option) => bits[option]))
      .filter((booking) => sum(booking.map(({ size }) => size)) >= plan.goal.quota);
  }
  const fits = (booking) =>
    plan.machines.every(
      ({ id, capacity = Infinity }) =>
        sum(booking.filter(({ machine }) => machine === id).map(({ size }) => size)) <= capacity,
    );
  return plan.jobs
    .reduce(
      (starts, { id }) =>
        starts.flatMap((start) => options.filter(({ job }) => job === id).map((option) => [...start, option])),
      [[]],
    )
    .filter(fits);
}

function committed(plan, booking) {
  const used = (plan.machines ?? []).filter(({ id }) => booking.some(({ machine }) => machine === id));
  return sum(booking.map(({ commit }) => commit)) + sum(used.map(({ openingCost }) => openingCost));
}

/** Tries every booking against every set of overruns. */
export function bestWithPulls(plan) {
  const worstRunning = (booking) =>
    most(
      tuples(booking.length, 2)
        .filter((overruns) => sum(overruns) <= plan.goal.budget.overruns)
        .map((overruns) => booking.map(({ run, rise }, place) => run + overruns[place] * rise))
        .map((costs) => sum(costs.sort((one, other) => other - one).slice(plan.goal.recourse.pull))),
    );
  return least(bookingsOf(plan, optionsOf(plan)).map((booking) => committed(plan, booking) + worstRunning(booking)));
}

/** Values every booking by one linear model with a row for each of its revisions. */
export function bestWithRevisions(plan, lend: ModelLender) {
  const options = optionsOf(plan);
  const bookings = bookingsOf(plan, options);
  const { totalRise, limits = [] } = plan.goal.budget;
  const worstRunning = (booking) =>
    lend((linear) => {
      const rises = new Map<object, number>(
        options.map((option) => [option, linear.continuous({ upper: option.rise })]),
      );
      const forced = linear.continuous({ cost: -1 });
      linear.atMost(
        options.map((option): Term => [rises.get(option)!, 1]),
        totalRise,
      );
      for (const { terms, atMost } of limits) {
        const columnOf = (term) =>
          rises.get(options.find(({ job, machine }) => job === term.job && machine === term.machine))!;
        linear.atMost(
          terms.map((term): Term => [columnOf(term), term.factor]),
          atMost,
        );
      }
      for (const revision of bookings) {
        const dropped = booking.filter((option) => !revision.includes(option)).length;
        if (dropped > plan.goal.recourse.revise * booking.length + 1e-9) continue;
        linear.atMost(
          [[forced, 1], ...revision.map((option): Term => [rises.get(option)!, -1])],
          sum(revision.map(({ run }) => run)),
        );
      }
      return -linear.solveMip().objective;
    });
  return least(bookings.map((booking) => committed(plan, booking) + worstRunning(booking)));
}

import fc from 'fast-check';
import { least, listOf, most, permutations, range, sum, tuples } from '../../../algorithms/testing/enumerate.ts';
import type { ModelLender, Term } from '../../../milp/index.ts';
import type { Plan } from '../../../plan/schema.ts';

export const wheelPlans = (sizes: number[]) =>
  fc.constantFrom(...sizes).chain((size) => {
    const matrix = (cell) => listOf(listOf(cell, size), size);
    const uncertainty = fc.oneof(
      fc.record({ budget: fc.record({ overruns: fc.nat(2) }) }),
      fc.record({ budget: fc.record({ overruns: fc.constantFrom(0.5, 1, 2.25), partial: fc.constant(true) }) }),
      fc.record({ outcomes: fc.array(matrix(fc.nat(30)), { minLength: 1, maxLength: 3 }) }),
    );
    const recourse = fc.oneof(
      { weight: 2, arbitrary: fc.record({ replace: fc.integer({ min: 2, max: size }) }) },
      { weight: 1, arbitrary: fc.record({ skip: fc.integer({ min: 1, max: size - 2 }) }) },
    );
    return fc
      .tuple(matrix(fc.option(fc.nat(30), { freq: 10 })), matrix(fc.nat(30)), uncertainty, recourse, fc.nat(size - 1))
      .map(
        ([times, overruns, outcomes, repair, anchor]) =>
          structuredClone({
            format: 'shiftwright/1',
            changeovers: [{ id: 'line', families: range(size).map(String), times, overruns }],
            goal: { decide: 'wheel', table: 'line', anchor: String(anchor), ...outcomes, recourse: repair },
          }) as Plan,
      );
  });

const arcsOf = (wheel) => wheel.map((family, place) => [family, wheel[(place + 1) % wheel.length]]);
const timeOf = (arcs, times) => sum(arcs.map(([before, after]) => times[before][after] ?? Infinity));

export function permittedWheels(plan) {
  const [{ families, times }] = plan.changeovers;
  return permutations(range(families.length).slice(1))
    .map((rest) => [0, ...rest])
    .filter((wheel) => timeOf(arcsOf(wheel), times) < Infinity);
}

function repairsOf(plan, wheel, wheels) {
  const { skip, replace } = plan.goal.recourse;
  const own = new Set(arcsOf(wheel).map(String));
  if (skip === undefined)
    return wheels.map(arcsOf).filter((arcs) => arcs.filter((arc) => !own.has(String(arc))).length <= replace);
  return tuples(wheel.length, 2)
    .filter((isSkipped) => sum(isSkipped) <= skip && !isSkipped[Number(plan.goal.anchor)])
    .map((isSkipped) => arcsOf(wheel.filter((family) => !isSkipped[family])))
    .filter((arcs) => timeOf(arcs, plan.changeovers[0].times) < Infinity);
}

/** A wheel's worst time, from the list of all its repairs. Whole budgets go up to 2. */
export function worstTime(plan, wheel, wheels, lend: ModelLender) {
  const [{ times, overruns }] = plan.changeovers;
  const { outcomes, budget } = plan.goal;
  const repairs = repairsOf(plan, wheel, wheels);
  if (outcomes) return most(outcomes.map((matrix) => least(repairs.map((arcs) => timeOf(arcs, matrix)))));
  const size = wheel.length;
  const nominal = repairs.map((arcs) => timeOf(arcs, times));
  const harms = range(size * size).map((arc) =>
    repairs.map((arcs) =>
      sum(
        arcs
          .filter(([before, after]) => before * size + after === arc)
          .map(([before, after]) => overruns[before][after]),
      ),
    ),
  );
  if (!budget.partial) {
    const sets = tuples(budget.overruns, size * size).filter((arcs) => !(arcs[0] >= arcs[1]));
    return most(
      sets.map((arcs) => least(nominal.map((time, repair) => time + sum(arcs.map((arc) => harms[arc][repair]))))),
    );
  }
  return lend((linear) => {
    const shares = harms.map(() => linear.continuous({ upper: 1 }));
    const forced = linear.continuous({ cost: -1 });
    linear.atMost(
      shares.map((share): Term => [share, 1]),
      budget.overruns,
    );
    nominal.forEach((time, repair) =>
      linear.atMost([[forced, 1], ...shares.map((share, arc): Term => [share, -harms[arc][repair]])], time),
    );
    return -linear.solveMip().objective;
  });
}

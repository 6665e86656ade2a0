import { orderBy } from '../../algorithms/arrays.ts';
import type { LinearModel, Term } from '../../milp/index.ts';
import type { Search } from '../common/uncertain/search.ts';
import { levelAt, levelsOf, runsNoLater, type Benches, type LevelAdversary } from './levels.ts';

/**
 * The exact model: the plan's levels beside the dual of the adversary's assignment.
 * `above[job][level - 1]` says that the job's level exceeds `level`, which branches better than one level at a time.
 */
export function solvePositionModel(
  benches: Benches,
  adversary: LevelAdversary,
  model: LinearModel,
  search: Search<Int32Array>,
): void {
  const { machines, nominal, overrun } = benches;
  const count = nominal.length;
  const levels = levelAt(count - 1, machines);
  const above = Array.from(nominal, () => Array.from({ length: levels - 1 }, () => model.binary()));
  const jobPrices = Array.from(nominal, () => model.continuous({ cost: 1, lower: -Infinity }));
  const implies = (one: number, other: number): number =>
    model.atMost(
      [
        [one, 1],
        [other, -1],
      ],
      0,
    );

  for (let level = 1; level <= levels; level++) {
    const places = Math.min(machines, count - machines * (level - 1));
    const levelPrice = model.continuous({
      cost: places,
      lower: level === 1 ? 0 : -Infinity,
      upper: level === 1 ? 0 : Infinity,
    });
    above.forEach((steps, job) => {
      const gains = steps.map((step, index): Term => [step, -nominal[job] - (index + 1 >= level ? overrun[job] : 0)]);
      model.atLeast([[jobPrices[job], 1], [levelPrice, 1], ...gains], (1 - level) * nominal[job]);
      if (level < levels - 1) implies(steps[level], steps[level - 1]);
    });
    if (level < levels)
      model.equal(
        above.map((steps): Term => [steps[level - 1], 1]),
        count - machines * level,
      );
  }
  for (const [shorter, longer] of coveringPairs(benches)) {
    above[longer].forEach((step, index) => implies(step, above[shorter][index]));
  }

  const relaxed = model.solveLp(search);
  if (relaxed.status !== 'optimal') return;
  search.raiseBound(relaxed.objective - 1e-6);
  const { status } = model.solveMip(search, {
    cutoff: search.cutoff + 1e-6,
    relativeGap: 0,
    onBound: (bound) => search.raiseBound(bound - 1e-7),
    onSolution(values) {
      const ranking = orderBy(count, (job) => above[job].reduce((sum, step) => sum + values[step], 0));
      search.offer(ranking, adversary.worstCase(levelsOf(ranking, machines)).value);
    },
  });
  if (status === 'optimal' || status === 'infeasible') search.proveOptimal();
}

/** The pairs of the dominance rule that do not follow from others. */
function coveringPairs(benches: Benches): [number, number][] {
  const precedes = (job: number, other: number): boolean => runsNoLater(benches, job, other);
  const jobs = [...benches.nominal.keys()];
  return jobs.flatMap((job) =>
    jobs
      .filter(
        (other) => precedes(job, other) && !jobs.some((between) => precedes(job, between) && precedes(between, other)),
      )
      .map((other): [number, number] => [job, other]),
  );
}

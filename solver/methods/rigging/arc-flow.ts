import { sumOf } from '../../algorithms/arrays.ts';
import type { LinearModel, SolveBudget, Term } from '../../milp/index.ts';
import type { CrewShop, TimedOrder } from '../setup-crew/shop.ts';
import { decode, jobTypes } from './decode.ts';

/** Roughly how many arcs `fitWithin` needs. */
export function arcCount(shop: CrewShop): number {
  const setups = sumOf(shop.ownSetup);
  const horizon = Math.max(
    setups / shop.serverCount,
    (setups + sumOf(shop.duration)) / shop.machineCount,
    ...shop.duration,
  );
  return shop.step > 0 ? (jobTypes(shop).length * horizon) / shop.step : Infinity;
}

/**
 * Asks whether all jobs can end by `horizon`, with the grouped flow model of Druetto, Grosso, Jeunet and Salassa.
 * Time is cut into steps. The machines flow through one network and the servers through another; starting a job is an
 * arc in both. Undefined if time runs out.
 */
export function fitWithin(
  shop: CrewShop,
  horizon: number,
  model: LinearModel,
  budget?: SolveBudget,
): TimedOrder | 'impossible' | undefined {
  const steps = (minutes: number): number => Math.round(minutes / shop.step);
  const last = steps(horizon);
  const [machines, servers] = [shop.machineCount, shop.serverCount].map((count) => {
    const balance = Array.from({ length: last + 1 }, (): Term[] => []);
    const addArc = (column: number, from: number, to: number): void => {
      balance[from].push([column, 1]);
      balance[to].push([column, -1]);
    };
    for (let time = 0; time < last; time++) addArc(model.continuous(), time, time + 1);
    return { count, balance, addArc };
  });

  const starts: { column: number; time: number; waiting: number[] }[] = [];
  for (const jobs of jobTypes(shop)) {
    const setup = steps(shop.ownSetup[jobs[0]]);
    const length = setup + steps(shop.duration[jobs[0]]);
    if (length > last) return 'impossible';
    const placed: Term[] = [];
    // Jobs of no length go first, where they find every machine free.
    for (let time = 0; time <= (length > 0 ? last - length : 0); time++) {
      const column = model.integer({ upper: jobs.length });
      if (length > 0) machines.addArc(column, time, time + length);
      if (setup > 0) servers.addArc(column, time, time + setup);
      placed.push([column, 1]);
      starts.push({ column, time, waiting: jobs });
    }
    model.equal(placed, jobs.length);
  }
  for (const { count, balance } of [machines, servers]) {
    for (let time = 0; time < last; time++) model.equal(balance[time], time === 0 ? count : 0);
  }

  const { status, values } = model.solveMip(budget);
  if (!values) return status === 'infeasible' ? 'impossible' : undefined;
  starts.sort((one, other) => one.time - other.time);
  return decode(
    shop,
    starts.flatMap(({ column, waiting }) => waiting.splice(0, values[column])),
  );
}

import type { LinearModel, Term } from '../../milp/index.ts';
import type { PackingModel } from './margin-flow.ts';
import type { LevelJobs, Packing } from './packing.ts';

/**
 * The two-level model of Novak, Sucha and Hanzalek, for lengths too fine for a flow: how many guests of each length
 * follow each host. Undefined if it takes over `mostColumns`.
 */
export function buildBlockModel(jobs: LevelJobs, model: LinearModel, mostColumns: number): PackingModel | undefined {
  const hosts = [...jobs.keys()].filter((job) => jobs[job].length === 2);
  const guestsByLength = Map.groupBy(
    [...jobs.keys()].filter((job) => jobs[job].length === 1),
    (job) => jobs[job][0],
  );
  if (hosts.length * guestsByLength.size > mostColumns) return undefined;

  const loads: Term[][] = hosts.map((host) => [[model.continuous({ cost: 1, lower: jobs[host][1] }), -1]]);
  const groups = [...guestsByLength].map(([length, guests]) => {
    const columns = hosts.map(() => model.integer({ upper: guests.length }));
    columns.forEach((column, place) => loads[place].push([column, length]));
    model.equal(
      columns.map((column): Term => [column, 1]),
      guests.length,
    );
    return { guests, columns };
  });
  hosts.forEach((host, place) => model.atMost(loads[place], -jobs[host][0]));

  function packingOf(values: Float64Array): Packing {
    const packing: Packing = jobs.map(() => undefined);
    for (const { guests, columns } of groups) {
      const waiting = [...guests];
      columns.forEach((column, place) => {
        for (const guest of waiting.splice(0, values[column])) packing[guest] = { host: hosts[place], margin: 0 };
      });
    }
    return packing;
  }
  return { packingOf };
}

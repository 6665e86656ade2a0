import { type CrewOrder, type CrewShop, indices, type TimedOrder } from './shop.ts';

// Where no machine opens with a setup, a schedule read backwards is a schedule of the shop with its table transposed.

export function mirrorShop(shop: CrewShop): CrewShop {
  const { familyCount } = shop;
  const changeover = shop.changeover.map((_, cell) =>
    cell < familyCount ** 2 ? shop.changeover[(cell % familyCount) * familyCount + Math.floor(cell / familyCount)] : 0,
  );
  return { ...shop, changeover, family: shop.family.slice().fill(familyCount, shop.jobCount) };
}

/** The same schedule backwards. Its makespan in the mirrored shop is no greater. */
export function mirrorOrder({ jobs, machines, runStarts }: TimedOrder): CrewOrder {
  // Backwards, a job's setup begins where its successor's run did.
  const successorStart = new Map<number, number>();
  const backwards = indices(jobs.length)
    .reverse()
    .map((position) => {
      const machine = machines[position];
      const begins = successorStart.get(machine) ?? Number.MAX_VALUE;
      successorStart.set(machine, runStarts[position]);
      return { job: jobs[position], machine, begins };
    })
    .sort((one, other) => other.begins - one.begins);
  return { jobs: backwards.map(({ job }) => job), machines: backwards.map(({ machine }) => machine) };
}

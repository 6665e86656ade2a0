import type { Plan, PlanGoal, PlanJob, PlanMachine } from '../../solver/index.ts';
import { Random } from '../../solver/search/random.ts';

function listOf<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function machinesOf(count: number): PlanMachine[] {
  return listOf(count, (index) => ({ id: `M${index + 1}` }));
}

function planOf(machines: PlanMachine[], jobs: Omit<PlanJob, 'id'>[], goal: PlanGoal): Plan {
  return { format: 'shiftwright/1', machines, jobs: jobs.map((job, index) => ({ id: `J${index + 1}`, ...job })), goal };
}

/** Times and overruns from 1 to 100 on one machine, as Bold and Goerigk draw them; weights from 1 to `heaviest`. */
export function queuePlan(seed: number, count: number, heaviest: number, goal: PlanGoal): Plan {
  const random = new Random(seed);
  const jobs = listOf(count, () => ({
    duration: random.integer(1, 100),
    overrun: random.integer(1, 100),
    weight: random.integer(1, heaviest),
  }));
  return planOf(machinesOf(1), jobs, { minimize: 'completion', risk: 'worst', ...goal });
}

export type BankKind = 'identical' | 'uniform' | 'unrelated';

/** Times and overruns from 1 to 100; uniform machines have speeds from 1 to 2. */
export function bankPlan(seed: number, kind: BankKind, count: number, machineCount: number, overruns: number): Plan {
  const random = new Random(seed);
  const machines = machinesOf(machineCount).map(({ id }) => ({
    id,
    speed: kind === 'uniform' ? random.pick([1, 1.25, 2]) : 1,
  }));
  const draw = (): number | Record<string, number> =>
    kind === 'unrelated'
      ? Object.fromEntries(machines.map(({ id }) => [id, random.integer(1, 100)]))
      : random.integer(1, 100);
  return planOf(
    machines,
    listOf(count, () => ({ duration: draw(), overrun: draw() })),
    { risk: 'worst', budget: { overruns } },
  );
}

/** Silva, Poss and Maculan's recipe: due dates of a given range and tightness, and G for many small overruns or few large ones. */
export function tardinessPlan(seed: number, count: number, range: number, tightness: number, g: number): Plan {
  const random = new Random(seed);
  const durations = listOf(count, () => random.integer(1, 100));
  const total = durations.reduce((sum, duration) => sum + duration, 0);
  const between = (low: number, high: number): number => random.integer(Math.ceil(low), Math.floor(high));
  const jobs = durations.map((duration) => ({
    duration,
    overrun: random.integer(Math.ceil((2 * duration) / g), Math.ceil((7 * duration) / g)),
    due: Math.max(0, between(total * (1 - tightness - range / 2), total * (1 - tightness + range / 2))),
  }));
  const overruns = between((5 * g * count) / 1000, (9 * g * count) / 1000);
  return planOf(machinesOf(1), jobs, { minimize: 'tardiness', risk: 'worst', budget: { overruns } });
}

/** Ying's times, from 10 to 50, each of which may overrun by `share` of itself. Weights are from 1 to 100. */
export function linePlan(
  seed: number,
  count: number,
  machineCount: number,
  share: (random: Random) => number,
  goal: PlanGoal,
): Plan {
  const random = new Random(seed);
  const machines = machinesOf(machineCount);
  const jobs = listOf(count, () => ({
    weight: random.integer(1, 100),
    operations: machines.map(({ id }) => {
      const duration = random.integer(10, 50);
      return { machines: [id], duration, overrun: Math.round(100 * duration * share(random)) / 100 };
    }),
  }));
  return { ...planOf(machines, jobs, { risk: 'worst', ...goal }), sameOrder: true };
}

/** Wang, Gao and Shi's recipe at β = 1: setups from 1 to 10, shortest times from 10 to 50, longest up to twice that. */
export function crewsPlan(seed: number, count: number, machineCount: number): Plan {
  const random = new Random(seed);
  const machines = machinesOf(machineCount).map(({ id }) => ({ id, changeovers: id }));
  const jobs = listOf(count, () => {
    const shortest = machines.map(({ id }): [string, number] => [id, random.integer(10, 50)]);
    const overrun = shortest.map(([id, time]) => [id, random.integer(0, time)]);
    return { duration: Object.fromEntries(shortest), overrun: Object.fromEntries(overrun) };
  });
  const setups = (): number[] => listOf(count, () => random.integer(1, 10));
  const families = listOf(count, (index) => `J${index + 1}`);
  const changeovers = machines.map(({ id }) => ({ id, families, times: listOf(count, setups), first: setups() }));
  return { ...planOf(machines, jobs, { risk: 'regret' }), changeovers };
}

/** Siepak's recipe: a shortest time from 1 to `spread`, and a longest up to `spread` more. */
export function benchesPlan(seed: number, count: number, machineCount: number, spread: number): Plan {
  const random = new Random(seed);
  const jobs = listOf(count, () => ({ duration: random.integer(1, spread), overrun: random.integer(0, spread) }));
  return planOf(machinesOf(machineCount), jobs, { minimize: 'completion', risk: 'regret' });
}

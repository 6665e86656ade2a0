import type { Plan, PlanCost, PlanGoal } from '../../solver/index.ts';
import { PLAN_FORMAT } from '../../solver/plan/schema.ts';
import { Random } from '../../solver/search/random.ts';

const listOf = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const machinesOf = (count: number, fields: object = {}): NonNullable<Plan['machines']> =>
  listOf(count, (index) => ({ id: `M${index}`, ...fields }));
const byMachine = (count: number, cost: (machine: number) => PlanCost): Record<string, PlanCost> =>
  Object.fromEntries(listOf(count, (machine) => [`M${machine}`, cost(machine)]));

/** Cohen, Postek and Shtern's small plans of type I: five jobs, and 15 outcomes from the positive part of a ball. */
export function listedOutcomesPlan(seed: number): Plan {
  const random = new Random(seed);
  const jobs = listOf(5, (job) => ({
    id: `J${job}`,
    duration: random.uniform(0.1, 2),
    overrun: random.uniform(0.1, 5),
  }));
  const outcomes = listOf(15, () => {
    const direction = jobs.map(() => Math.abs(random.normal()));
    const scale = random.next() ** (1 / jobs.length) / Math.hypot(...direction);
    return Object.fromEntries(
      jobs.map(({ id, duration, overrun }, job) => [
        id,
        Math.round(10 * (duration + scale * direction[job] * overrun)) / 10,
      ]),
    );
  });
  const plain = jobs.map(({ id, duration }) => ({ id, duration }));
  return {
    format: PLAN_FORMAT,
    machines: machinesOf(2),
    jobs: plain,
    goal: { minimize: 'makespan', risk: 'worst', outcomes },
  };
}

/** Their large plans: a partial budget of this share of the jobs. */
export function dispatchBudgetPlan(seed: number, count: number, share: number): Plan {
  const random = new Random(seed);
  const jobs = listOf(count, (job) => {
    const duration = random.uniform(0.5, 5);
    return { id: `J${job}`, duration, overrun: duration * random.uniform(0.5, 1) };
  });
  const budget = { overruns: share * count, partial: true };
  return { format: PLAN_FORMAT, machines: machinesOf(2), jobs, goal: { minimize: 'makespan', risk: 'worst', budget } };
}

/** Beck, Büsing and Ljubić split a base cost so. Their base costs come from files; ours are drawn. */
function splitCost(base: number, random: Random): PlanCost {
  return {
    commit: Math.ceil(0.6 * base),
    run: Math.ceil(0.2 * base),
    rise: Math.ceil(random.uniform(0.2, 0.4) * base),
  };
}

function pullGoal(jobs: number, overrunShare: number, pullShare: number): PlanGoal {
  return {
    decide: 'loading',
    budget: { overruns: Math.ceil(overrunShare * jobs) },
    recourse: { pull: Math.ceil(pullShare * jobs) },
  };
}

export function pullAssignmentPlan(seed: number, size: number, overrunShare: number, pullShare: number): Plan {
  const random = new Random(seed);
  const jobs = listOf(size, (job) => ({
    id: `J${job}`,
    cost: byMachine(size, () => splitCost(random.integer(1, 100), random)),
  }));
  return {
    format: PLAN_FORMAT,
    machines: machinesOf(size, { capacity: 1 }),
    jobs,
    goal: pullGoal(size, overrunShare, pullShare),
  };
}

/** Fifty customers and some sites in a square. Serving costs load times distance, and a site holds a quarter of all. */
export function pullFacilityPlan(seed: number, sites: number, overrunShare: number, pullShare: number): Plan {
  const random = new Random(seed);
  const places = listOf(sites, () => [random.next(), random.next()]);
  const jobs = listOf(50, (job) => {
    const [load, east, north] = [random.integer(100, 2200), random.next(), random.next()];
    const distanceTo = (site: number): number => Math.hypot(east - places[site][0], north - places[site][1]);
    return {
      id: `J${job}`,
      load,
      cost: byMachine(sites, (site) => splitCost(load * (5 + 50 * distanceTo(site)), random)),
    };
  });
  const machines = machinesOf(sites, { capacity: 15_000, openingCost: 17_500 });
  return { format: PLAN_FORMAT, machines, jobs, goal: pullGoal(jobs.length, overrunShare, pullShare) };
}

/** The recipe of Hradovich, Kasperski and Zieliński, one to one or for a quota. */
export function revisionPlan(seed: number, decide: 'loading' | 'quota', size: number, revise: number): Plan {
  const random = new Random(seed);
  let rises = 0;
  const cost = (): PlanCost => {
    const rise = random.integer(0, 100);
    rises += rise;
    return { commit: random.integer(1, 20), run: random.integer(1, 20), rise };
  };
  const jobs = listOf(size, (job) => ({
    id: `J${job}`,
    quantity: random.integer(1, 20),
    cost: decide === 'quota' ? cost() : byMachine(size, cost),
  }));
  const goal = { decide, budget: { totalRise: 0.1 * rises }, recourse: { revise } };
  if (decide === 'loading') return { format: PLAN_FORMAT, machines: machinesOf(size, { capacity: 1 }), jobs, goal };
  return {
    format: PLAN_FORMAT,
    jobs,
    goal: { ...goal, quota: Math.ceil(0.3 * jobs.reduce((total, { quantity }) => total + quantity, 0)) },
  };
}

/** The recipe of Chassein and Goerigk in whole minutes: usual times up to 100, and slow ones from 100 to 200. */
export function wheelPlan(seed: number, size: number, overruns: number, replace: number): Plan {
  const random = new Random(seed);
  const times = listOf(size, () => listOf(size, () => random.integer(0, 100)));
  const table = {
    id: 'line',
    families: listOf(size, (family) => `F${family}`),
    times,
    overruns: times.map((row) => row.map((time) => random.integer(100, 200) - time)),
  };
  return {
    format: PLAN_FORMAT,
    changeovers: [table],
    goal: { decide: 'wheel', table: 'line', budget: { overruns }, recourse: { replace } },
  };
}

import fc from 'fast-check';
import { compile } from '../../../plan/compile.ts';
import type { Plan } from '../../../plan/schema.ts';
import { Random } from '../../../search/random.ts';
import { Timeline } from '../../../schedule/timeline.ts';
import { sequenceOfOperations } from '../../../schedule/sequence.ts';

const named = (prefix: string, count: number) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);

/** Identical machines and a crew, with some of: zero and decimal times, first setups, forbidden pairs, one calendar. */
export function crewPlan(seed: number, { changeovers = true, jobs = 5, machines = 3 } = {}): Plan {
  const random = new Random(seed);
  const [zeros, decimals, firsts, forbids, starts, shifts, owns] = [0, 0, 0, 0, 0, 0, 0].map(() => random.chance(0.3));
  const unit = decimals ? random.pick([0.25, 0.1, Math.SQRT2]) : 1;
  const minutes = (most: number) => (zeros && random.chance(0.25) ? 0 : unit * random.integer(1, most));
  const longestSetup = random.pick([3, 9, 20]);
  const entry = () => (forbids && random.chance(0.4) ? null : minutes(longestSetup));
  const jobIds = named('J', random.integer(Math.max(2, jobs - 2), jobs));
  const families = random.chance(0.7) ? jobIds : named('F', 3);
  const machineIds = named('M', random.integer(changeovers ? 1 : 2, machines));
  const calendar = shifts && !zeros ? { calendar: 'day' } : {};
  const table = {
    id: 'dies',
    families,
    times: families.map(() => families.map(entry)),
    ...(firsts && { first: families.map(entry) }),
  };
  return {
    format: 'shiftwright/1',
    now: random.pick([0, 0, 7]),
    calendars: [{ id: 'day', closed: [{ from: 10, to: 25 }] }],
    changeovers: changeovers ? [table] : [],
    machines: machineIds.map((id) => ({
      id,
      ...calendar,
      ...(changeovers && {
        changeovers: 'dies',
        ...(starts && random.chance(0.6) && { family: random.pick(families) }),
      }),
    })),
    servers: named('S', changeovers ? random.pick([0, 1, 1, 2]) : random.integer(1, machineIds.length - 1)).map(
      (id) => ({ id, ...calendar }),
    ),
    jobs: jobIds.map((id, index) => ({
      id,
      duration: minutes(12),
      family: families === jobIds ? id : random.pick(families),
      ...((owns || !changeovers) && { setup: minutes(longestSetup) || (index === 0 ? unit : 0) }),
    })),
  };
}

export const seeds = fc.noBias(fc.nat());

/** The least makespan over every order of the setups and every choice of machines, as the engine times them. */
export function leastMakespan(plan: Plan): number {
  const problem = compile(plan);
  const timeline = new Timeline(problem);
  const machineOf = problem.operations.map(() => 0);
  let least = Infinity;
  function extend(order: number[]) {
    timeline.time(sequenceOfOperations(problem, order, machineOf));
    const makespan = timeline.measures.makespan;
    if (timeline.violation > 0 || (order.length > 0 && makespan >= least)) return;
    if (order.length === machineOf.length) least = makespan;
    for (const job of machineOf.keys()) {
      if (order.includes(job)) continue;
      for (const machine of problem.machines) {
        machineOf[job] = machine.index;
        extend([...order, job]);
      }
    }
  }
  extend([]);
  return least;
}

import type { Plan, PlanJob, PlanOperation, PlanTable } from '../plan/schema.ts';
import { NOMINAL_MEASURES } from '../plan/terms.ts';
import { Random } from '../search/random.ts';

export const RULES = [
  'changeovers',
  'forbidden',
  'servers',
  'qualifications',
  'transfers',
  'calendars',
  'unpausable',
  'speeds',
  'eligibility',
  'machineDurations',
  'ownSetups',
  'releases',
  'routings',
  'after',
  'sameMachine',
  'sameOrder',
  'loads',
  'pins',
  'actuals',
  'workers',
  'zeroLengths',
  'decimals',
  'ties',
] as const;
export type Rule = (typeof RULES)[number];

const FAMILIES = ['a', 'b', 'c'];

/** A small valid plan, perhaps infeasible, in which each of `rules` is in force with the chance `density`. */
export function randomPlan(
  seed: number,
  { operations = 4, machines = 2, rules = RULES as readonly Rule[], density = 0.35 } = {},
): Plan {
  const random = new Random(seed);
  const inForce = new Set(rules.filter(() => random.chance(density)));
  const sometimes = (rule: Rule, chance = 0.5) => inForce.has(rule) && random.chance(chance);
  const minutes = (low: number, high: number) =>
    sometimes('zeroLengths', 0.2) ? 0 : random.integer(low, high) + (sometimes('decimals') ? 0.25 : 0);
  const machineIds = Array.from({ length: machines }, (_, index) => `M${index + 1}`);
  const someMachines = () => random.shuffle([...machineIds]).slice(0, random.integer(1, machines));
  const table = (id: string, longest: number): PlanTable => ({
    id,
    families: FAMILIES,
    times: FAMILIES.map((before) =>
      FAMILIES.map((after) => (sometimes('forbidden', 0.15) ? null : before === after ? 0 : minutes(1, longest))),
    ),
    first: FAMILIES.map(() => (random.chance(0.5) ? 0 : minutes(1, longest))),
  });

  const plan: Plan = { format: 'shiftwright/1', start: '2027-03-26T06:00', timeZone: 'Europe/Prague' };
  plan.calendars = [
    { id: 'short', shifts: [{ from: '06:00', to: '08:00' }], breaks: [{ from: '06:50', to: '07:00' }] },
    { id: 'late', shifts: [{ from: '06:30', to: '10:00' }], closed: [{ from: 100, to: 115 }] },
  ];
  plan.changeovers = [table('dies', 30), table('moulds', 20), table('walks', 8)];
  const calendar = () => (sometimes('calendars', 0.7) ? random.pick(['short', 'late']) : undefined);
  plan.machines = machineIds.map((id) => ({
    id,
    calendar: calendar(),
    changeovers:
      inForce.has('changeovers') || inForce.has('forbidden') ? random.pick(['dies', 'dies', 'moulds']) : undefined,
    family: random.chance(0.3) ? random.pick(FAMILIES) : undefined,
    speed: sometimes('speeds') ? random.pick([0.5, 1.5, 2]) : undefined,
    needsServer: sometimes('qualifications', 0.2) ? false : undefined,
  }));
  if (inForce.has('servers') || inForce.has('transfers') || inForce.has('qualifications')) {
    plan.servers = Array.from({ length: random.pick([1, 1, 2]) }, (_, index) => ({
      id: `S${index + 1}`,
      calendar: calendar(),
      machines: sometimes('qualifications') ? someMachines() : undefined,
      changeovers: sometimes('transfers', 0.8) ? 'walks' : undefined,
    }));
  }
  if (inForce.has('workers')) plan.workers = { count: random.integer(2, 3), fixed: random.chance(0.3) };
  if (inForce.has('sameOrder')) plan.sameOrder = true;
  if (inForce.has('actuals')) plan.now = 20;

  const operation = (mayHaveStarted: boolean): PlanOperation => {
    const fields: PlanOperation = { family: random.pick(FAMILIES) };
    const eligible = sometimes('eligibility') ? someMachines() : machineIds;
    if (eligible !== machineIds) fields.machines = eligible;
    if (sometimes('workers', 0.7)) fields.durationByWorkers = [minutes(25, 45), minutes(10, 30)];
    else if (sometimes('machineDurations'))
      fields.duration = Object.fromEntries(eligible.map((id) => [id, minutes(5, 45)]));
    else fields.duration = minutes(5, 45);
    if (sometimes('ownSetups')) fields.setup = minutes(1, 15);
    if (sometimes('unpausable')) fields.pausable = false;
    if (sometimes('loads', 0.4)) {
      fields.loads = Array.from({ length: random.pick([1, 1, 2]) }, () => ({
        item: random.pick(FAMILIES),
        duration: minutes(1, 10),
      }));
    }
    if (sometimes('pins', 0.2)) fields.pin = { machine: random.pick(eligible) };
    if (sometimes('pins', 0.2)) fields.pin = { ...fields.pin, start: random.integer(30, 110) };
    if (mayHaveStarted && sometimes('actuals', 0.3)) {
      const rest = random.chance(0.5) ? { end: random.integer(10, 20) } : { remaining: minutes(1, 20) };
      fields.actual = { machine: random.pick(eligible), start: random.integer(0, 9), ...rest };
    }
    return fields;
  };
  const jobs: PlanJob[] = (plan.jobs = []);
  const hasRoutings = inForce.has('routings') || inForce.has('sameMachine') || inForce.has('sameOrder');
  for (let left = operations; left > 0;) {
    const count = hasRoutings ? random.integer(1, Math.min(3, left)) : 1;
    left -= count;
    jobs.push({
      id: `J${jobs.length + 1}`,
      release: sometimes('releases') ? random.integer(0, 60) : undefined,
      due: random.chance(0.85) ? random.integer(10, 120) : undefined,
      weight: random.pick([1, 1, 2, 3]),
      after: jobs.length > 0 && sometimes('after', 0.4) ? [random.pick(jobs).id] : undefined,
      sameMachine: sometimes('sameMachine') || undefined,
      operations: Array.from({ length: count }, (_, position) => operation(position === 0)),
    });
  }
  random.shuffle(jobs);
  const [minimize, ...others] = random.shuffle([...NOMINAL_MEASURES]);
  plan.goal = { minimize, then: inForce.has('ties') ? others.slice(0, random.integer(1, 2)) : undefined };
  return JSON.parse(JSON.stringify(plan));
}

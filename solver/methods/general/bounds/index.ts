import { commonStep } from '../../../algorithms/common-step.ts';
import { loadHighs, withModel } from '../../../milp/index.ts';
import { featuresOf, usesOnly } from '../../../plan/features.ts';
import type { Problem } from '../../../plan/problem.ts';
import { MAKESPAN, TOTAL_OF } from '../../../schedule/floor-state.ts';
import { Timeline } from '../../../schedule/timeline.ts';
import { chainLengths } from '../../../search/chains.ts';
import { scaleOf } from '../../../search/scale.ts';
import type { Method, MethodContext } from '../../method.ts';
import { ANY_PLAN, isBoundedByNominal, nominalMeasure } from '../shape.ts';
import { Capacity } from './capacity.ts';
import { LeastSetups } from './least-setups.ts';
import { Relaxation } from './relaxation.ts';
import { bucketCount, timeBucketBound } from './time-buckets.ts';

/** Beyond this many pairs of an operation and a machine, even the plain relaxation takes seconds. */
const MOST_PAIRS = 2e7;
const MOST_MACHINE_LISTS = 60;
const PRICING_ROUNDS = 3;

/** On plain plans every time is a multiple of this, or it is 0. */
function timeStep(problem: Problem): number {
  const plain = [
    'releases',
    'routings',
    'after',
    'sameMachine',
    'sameOrder',
    'eligibility',
    'machineDurations',
  ] as const;
  const setups = [
    'changeovers',
    'differentTables',
    'startFamilies',
    'forbidden',
    'ownSetups',
    'servers',
    'qualifications',
  ] as const;
  if (problem.goal.kind !== 'nominal' || !usesOnly(problem, [...plain, ...setups])) return 0;
  const tables = (problem.plan.changeovers ?? []).flatMap((table) => [table.first ?? [], ...table.times]);
  return commonStep(
    problem.open.flatMap((one) => [one.duration, one.setup, one.job.release, ...(one.durationByMachine ?? [])]),
    tables.flat().map((time) => time ?? 0),
  );
}

async function boundMakespan(problem: Problem, setups: LeastSetups, context: MethodContext): Promise<void> {
  const { machines, open } = problem;
  const capacity = new Capacity(problem, setups, chainLengths(problem).tail);
  const step = timeStep(problem);
  const raise = (bound: number): void => context.raiseBound(step > 0 ? step * Math.ceil(bound / step - 1e-6) : bound);
  raise(context.bound());
  raise(Math.max(capacity.ofServers(), capacity.ofWorkers(), capacity.ofMachines(machines.map((one) => one.speed))));
  for (const list of [...new Set(open.map((operation) => operation.machines))].slice(0, MOST_MACHINE_LISTS)) {
    if (context.expired()) return;
    raise(capacity.ofMachines(machines.map((machine) => Number(list.includes(machine)))));
  }
  const has = featuresOf(problem);
  if (!has.has('eligibility') && !has.has('machineDurations')) return;
  const lend = await loadHighs();
  for (let round = 0; round < (has.has('calendars') ? PRICING_ROUNDS : 1) && !context.expired(); round++) {
    const prices = capacity.scarcityPrices(lend, Math.max(context.bound(), problem.now + 1), context);
    if (prices) raise(capacity.ofMachines(prices));
  }
}

/** Bounds for any plan and measure. What holds at nominal times holds all the more under overruns. */
export const generalBounds: Method = {
  ...ANY_PLAN,
  name: 'general-bounds',
  stage: 'bound',
  fits: (problem) =>
    ANY_PLAN.fits(problem) &&
    isBoundedByNominal(problem) &&
    problem.open.reduce((pairs, operation) => pairs + operation.machines.length, 0) <= MOST_PAIRS,
  share: () => 0.2,
  async run(problem, context) {
    const measure = nominalMeasure(problem);
    const setups = new LeastSetups(problem);
    const timeline = new Timeline(problem).clear();
    const relaxation = new Relaxation(timeline, (operation, machine) => setups.afterAnother(operation, machine));
    if (!relaxation.compute(problem.now)) return;
    context.raiseBound(relaxation.totals[TOTAL_OF[measure]]);
    if (problem.open.length === 0) return;
    if (measure === 'setupTime') return context.raiseBound(setups.total(problem.open));
    if (measure === 'makespan') return boundMakespan(problem, setups, context);
    if (bucketCount(problem) === 0 || context.expired()) return;
    const { earliestEnd, totals } = relaxation;
    const { jobTail, tail } = chainLengths(problem);
    const busyUntil = new Capacity(problem, setups, tail).ofMachines(problem.machines.map(() => 1));
    const horizon = Math.max(busyUntil, totals[MAKESPAN]) + scaleOf(problem).run;
    const windows = { measure, horizon, earliestEnd, jobTail };
    context.raiseBound((await withModel((model) => timeBucketBound(model, problem, windows, context))) ?? -Infinity);
  },
};

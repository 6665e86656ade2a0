import { compile } from '../../plan/compile.ts';
import { findIssues } from '../../plan/validation/validate.ts';
import { sequenceOfOperations } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';
import { isWellFormed } from '../../schedule/well-formed.ts';
import { Random } from '../../search/random.ts';
import { randomPlan, RULES } from '../../testing/random-plan.ts';

export const REPLAYABLE_RULES = RULES.filter((rule) => rule !== 'workers' && rule !== 'ties');

/** A small random plan in which runs, setups and releases are all uncertain. */
export function uncertainPlan(
  seed,
  goal,
  { operations = 5, machines = 2, rules = REPLAYABLE_RULES, density = 0.35 } = {},
) {
  const plan = randomPlan(seed, { operations, machines, rules, density });
  const random = new Random(seed + 1);
  const sometimes = (chance, most) => (random.chance(chance) ? random.integer(1, most) : 0);
  for (const table of plan.changeovers) table.overruns = table.times.map((row) => row.map(() => sometimes(0.3, 25)));
  for (const job of plan.jobs) {
    job.releaseDelay = rules.includes('releases') ? sometimes(0.5, 60) : 0;
    for (const operation of job.operations) {
      operation.overrun = sometimes(0.8, 30);
      operation.setupOverrun = sometimes(0.2, 10);
      operation.variance = sometimes(0.8, 100);
    }
  }
  plan.goal = { ...plan.goal, ...goal };
  return plan;
}

/** A timeline that holds a random valid sequence of the plan, if a few tries find one. */
export function randomTimeline(plan, seed) {
  if (findIssues(plan).length > 0) return undefined;
  const problem = compile(plan);
  if (problem.operations.some(({ machines }) => machines.length === 0)) return undefined;
  const random = new Random(seed);
  for (let attempt = 0; attempt < 20; attempt++) {
    const order = [];
    const isReady = ({ index, predecessors }) =>
      !order.includes(index) && predecessors.every((one) => one.actual || order.includes(one.index));
    while (order.length < problem.open.length) order.push(random.pick(problem.open.filter(isReady)).index);
    const sequence = sequenceOfOperations(
      problem,
      order,
      problem.operations.map(({ machines }) => random.pick(machines).index),
    );
    if (!isWellFormed(problem, sequence)) continue;
    const timeline = new Timeline(problem).time(sequence);
    if (timeline.violation === 0) return timeline;
  }
}

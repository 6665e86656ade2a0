import type { Problem } from '../../plan/problem.ts';
import { limitsOf } from '../../risk/limits.ts';
import { StepNetwork } from '../../risk/network.ts';
import type { Sequence } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';
import type { Padding } from './padded-plan.ts';

/** Of two standard deviations. */
const CHANCE_SHARES = [0.25, 0.1, 0.45];

/** How many more, or fewer, overruns than the estimate to take as the worst of a chain. */
const COUNT_FACTORS = [1, 2, 0.5];

/**
 * Paddings to try, the likeliest first. A chain's worst G overruns add at most G·t plus all that its overruns exceed t
 * by, for any t, and exactly that where t is the G-th longest (Bertsimas and Sim). So we pad by the excess over a
 * threshold that about G of a machine's steps reach in `sequence`.
 */
export function paddingsFor(problem: Problem, sequence: Sequence): Padding[] {
  if (problem.goal.kind === 'chance') return CHANCE_SHARES.map((share) => (bad) => share * bad);
  const { overruns, perMachine } = limitsOf(problem);
  const network = new StepNetwork(problem).load(new Timeline(problem).time(sequence));
  const longestFirst = network.overrun.slice(0, network.size).sort().reverse();
  // A sum has a chain for each machine to spread the plant's cap over; the makespan's one chain takes it all.
  const plantWide = problem.goal.measure === 'makespan' ? overruns : overruns / Math.sqrt(perMachine.length);
  const count = perMachine.reduce((sum, cap) => sum + Math.min(cap, plantWide), 0);
  return COUNT_FACTORS.map((factor) => {
    const threshold = count === 0 ? Infinity : (longestFirst[Math.floor(factor * count)] ?? 0);
    return (bad) => Math.max(0, bad - threshold);
  });
}

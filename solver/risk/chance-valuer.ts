import type { Valuation, Valuer } from '../goals/definition.ts';
import { usesOnly } from '../plan/features.ts';
import { runVariance } from '../plan/lengths.ts';
import type { Problem } from '../plan/problem.ts';
import type { Timeline } from '../schedule/timeline.ts';
import { EPSILON } from '../time/tolerance.ts';
import { BATCH, hasNormalEnds, logChanceOfLanes, MakespanSampler } from './chance.ts';
import { StepNetwork } from './network.ts';
import { missChanceOf } from './normal.ts';

/** For each use: the steps replayed in all, and the least and the most outcomes. */
const SAMPLING = {
  score: { steps: 8000, least: BATCH, most: 512, seed: 1 },
  offer: { steps: 6e5, least: 1024, most: 16_384, seed: 2 },
  // Fresh draws, since the best of many offers has had luck with theirs.
  final: { steps: 5e6, least: 2048, most: 100_000, seed: 3 },
};

/** The score blurs the deadline by this part of a machine's standard deviation, so that near misses count. */
const BLUR = 0.15;

/** Beyond this many blurs from the deadline, every outcome counts as its distance alone. */
const FAR = 20;

/** ln(miss / on time) with a blurred deadline. It keeps a slope where every outcome misses, or none does. */
function blurredLogOdds(makespans: Float64Array, count: number, deadline: number, blur: number): number {
  let earliest = Infinity;
  let latest = -Infinity;
  for (let sample = 0; sample < count; sample++) {
    earliest = Math.min(earliest, makespans[sample]);
    latest = Math.max(latest, makespans[sample]);
  }
  if (earliest === Infinity) return 1e9;
  const shift = Math.max(0, (earliest - deadline) / blur - FAR) + Math.min(0, (latest - deadline) / blur + FAR);
  let missed = 0;
  let met = 0;
  for (let sample = 0; sample < count; sample++) {
    const odds = Math.exp(Math.min(500, (makespans[sample] - deadline) / blur - shift));
    missed += odds / (1 + odds);
    met += 1 / (1 + odds);
  }
  return Math.log(missed / met) + shift;
}

export function chanceValuer(problem: Problem): Valuer {
  const { open, machines, goal } = problem;
  const network = new StepNetwork(problem);
  const allVariance = open.reduce((sum, operation) => sum + runVariance(operation, operation.machines[0]), 0);
  const deviation = Math.sqrt(allVariance / machines.length) || 1;
  const blur = BLUR * deviation;
  const samplers = new Map<keyof typeof SAMPLING, MakespanSampler>();
  const alwaysHasNormalEnds = usesOnly(problem, [
    'now',
    'eligibility',
    'speeds',
    'machineDurations',
    'changeovers',
    'differentTables',
    'startFamilies',
    'forbidden',
    'ownSetups',
  ]);

  function samplerFor(use: keyof typeof SAMPLING): MakespanSampler {
    const { steps, least, most, seed } = SAMPLING[use];
    const samples = allVariance > 0 ? Math.max(least, Math.min(most, steps / network.capacity)) : BATCH;
    if (!samplers.has(use)) samplers.set(use, new MakespanSampler(network, samples, seed));
    return samplers.get(use)!;
  }

  function value(timeline: Timeline, use: 'offer' | 'final', cutoff = Infinity): Valuation {
    if (hasNormalEnds(network.load(timeline)))
      return { value: missChanceOf(logChanceOfLanes(network)), certainty: 'exact' };
    const sampler = samplerFor(use);
    let [missed, seen] = [0, 0];
    // Four standard errors above the cutoff, more outcomes would change nothing.
    while (seen < sampler.samples && (seen === 0 || missed / seen <= cutoff + 2 / Math.sqrt(seen))) {
      sampler.replay(seen, seen + BATCH);
      for (const end = seen + BATCH; seen < end; seen++)
        missed += Number(sampler.makespans[seen] > goal.deadline + EPSILON);
    }
    return { value: missed / seen, certainty: allVariance > 0 ? 'estimate' : 'exact' };
  }

  /** Log odds, scaled to move by about one for each minute of makespan. */
  function score(timeline: Timeline, cutoff: number): number {
    network.load(timeline);
    if (alwaysHasNormalEnds) {
      const logOnTime = logChanceOfLanes(network, 1e-4 * blur * blur);
      return (deviation / 2) * (Math.log(missChanceOf(logOnTime) + 1e-300) - logOnTime);
    }
    const sampler = samplerFor('score');
    const scoreOf = (count: number): number =>
      (deviation / 2) * blurredLogOdds(sampler.makespans, count, goal.deadline, blur);
    sampler.replay(0, BATCH);
    const rough = scoreOf(BATCH);
    if (sampler.samples === BATCH || rough > cutoff + deviation / 2) return rough;
    sampler.replay(BATCH);
    return scoreOf(sampler.samples);
  }

  return {
    value: (timeline, cutoff) => value(timeline, 'offer', cutoff),
    finalValue: (timeline) => value(timeline, 'final'),
    score,
  };
}

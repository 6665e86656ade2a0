import { featuresOf } from '../../plan/features.ts';
import type { Problem } from '../../plan/problem.ts';
import type { Sequence } from '../../schedule/sequence.ts';
import type { Random } from '../random.ts';
import { scaleOf } from '../scale.ts';
import { jobByJob } from './append.ts';
import { Dispatch } from './dispatch.ts';
import { PriorityRule, type RuleWeights } from './priority-rule.ts';

/** Builds a sequence from nothing, by the construction that fits the plan. */
export function sequenceBuilder(problem: Problem, random: Random): (weights: RuleWeights) => Sequence {
  const scale = scaleOf(problem);
  const rule = new PriorityRule(problem, scale);
  if (featuresOf(problem).has('sameOrder')) return () => jobByJob(problem, rule, random);
  return (weights) => new Dispatch(problem, scale, rule, weights, random).build();
}

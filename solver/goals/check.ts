import { compile } from '../plan/compile.ts';
import { parseDecision } from '../plan/read-result.ts';
import type { Decision } from '../plan/result.ts';
import type { Plan } from '../plan/schema.ts';
import { parsePlan } from '../plan/validation/validate.ts';
import type { Verdict } from '../schedule/checker/index.ts';
import { goalDefinition } from './index.ts';

export interface CheckReport extends Verdict {
  valid: boolean;
}

/** Holds any result against a plan's rules. Throws an InputError if either is malformed. */
export function check(plan: Plan, result: Decision): CheckReport {
  const problem = compile(parsePlan(plan));
  const verdict = goalDefinition(problem).check(problem, parseDecision(result));
  return { valid: verdict.violations.length === 0, ...verdict };
}

import { METHODS } from '../methods/index.ts';
import type { Method } from '../methods/method.ts';
import { InputError } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';

export function fittingMethods(problem: Problem): Method[] {
  return METHODS.filter((method) => method.goals.includes(problem.goal.kind) && method.fits(problem));
}

/** The methods that a run considers. Whether they fit is asked later, as recognising a shape can take a while. */
export function candidateMethods({ goal, baseline }: Problem): Method[] {
  const candidates = METHODS.filter((method) => method.goals.includes(goal.kind));
  // Specialists know nothing of the price of disturbance, and would take the time of the search that does.
  const heedsStability =
    baseline?.stability && candidates.some((method) => method.isGeneral && method.stage === 'improve');
  return heedsStability ? candidates.filter((method) => method.isGeneral) : candidates;
}

/** The stages of the method that was asked for. Throws an InputError if it does not fit. */
export function methodsNamed(problem: Problem, name: string): Method[] {
  const fitting = fittingMethods(problem);
  const chosen = fitting.filter((method) => method.name === name);
  if (chosen.length > 0) return chosen;
  const fault = METHODS.some((method) => method.name === name) ? 'does not fit this plan' : 'does not exist';
  const names = [...new Set(fitting.map((method) => method.name))].join(', ');
  throw new InputError(`The method "${name}" ${fault}. Use one of: ${names}.`);
}

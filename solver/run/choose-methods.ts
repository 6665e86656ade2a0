import { METHODS } from '../methods/index.ts';
import type { Method } from '../methods/method.ts';
import { InputError } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';

export function fittingMethods(problem: Problem): Method[] {
  return METHODS.filter((method) => method.goals.includes(problem.goal.kind) && method.fits(problem));
}

/** The methods of a run: all that fit, or the one that was asked for. */
export function chooseMethods(problem: Problem, name?: string): Method[] {
  const fitting = fittingMethods(problem);
  if (name === undefined) {
    // Specialists know nothing of the price of disturbance, and would take the time of the search that does.
    const heedsStability = problem.baseline?.stability && fitting.some((method) => method.isGeneral);
    return heedsStability ? fitting.filter((method) => method.isGeneral) : fitting;
  }
  const chosen = fitting.filter((method) => method.name === name);
  if (chosen.length > 0) return chosen;
  const fault = METHODS.some((method) => method.name === name) ? 'does not fit this plan' : 'does not exist';
  const names = [...new Set(fitting.map((method) => method.name))].join(', ');
  throw new InputError(`The method "${name}" ${fault}. Use one of: ${names}.`);
}

import type { Method } from '../methods/method.ts';
import { compile } from '../plan/compile.ts';
import type { Plan } from '../plan/schema.ts';
import { parsePlan } from '../plan/validation/validate.ts';
import { iterationMeter, WALL_METER, wallTime } from '../run/budget.ts';
import { Portfolio } from '../run/portfolio.ts';
import { Scoreboard } from '../run/scoreboard.ts';

/**
 * Runs methods one after another in this thread, each on an equal part of what is left, and returns the checked
 * result. Throws where a real run would only warn: a method that does not fit or fails, a bad answer, a false bound.
 */
export async function runMethods(
  plan: Plan,
  methods: Method[],
  { iterations = 2000, seconds = undefined as number | undefined, seed = 1 } = {},
) {
  const problem = compile(parsePlan(plan));
  const scoreboard = new Scoreboard(problem);
  const portfolio = new Portfolio(problem, {
    thread: 0,
    threads: 1,
    seed,
    meter: seconds === undefined ? iterationMeter() : WALL_METER,
    end: seconds === undefined ? iterations : wallTime() + 1000 * seconds,
    send: (finding) => void scoreboard.learn(finding),
    receive: () => undefined,
  });
  for (const [index, method] of methods.entries()) {
    if (!method.goals.includes(problem.goal.kind) || !method.fits(problem))
      throw new Error(`${method.name} does not fit`);
    await portfolio.run(method, 1 / (methods.length - index));
  }
  scoreboard.settle();
  const result = scoreboard.report();
  if (result.warnings) throw new Error(result.warnings.join('\n'));
  return result;
}

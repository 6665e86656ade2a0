import type { ModelLender, Term } from '../../milp/index.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Budget } from '../method.ts';
import type { MachinePrices } from './machine-prices.ts';
import { lanesOf, makespanOf, type Lanes, type ParallelModel } from './model.ts';

/**
 * The assignment model on HiGHS, for machines without changeovers. A pair whose priced duration exceeds the job's
 * cheapest by more than the whole gap is in no better schedule.
 */
export function solveAssignmentProgram(
  model: ParallelModel,
  { price, cheapest, bound }: MachinePrices,
  lend: ModelLender,
  incumbent: Incumbent<Lanes>,
  budget: Budget,
): void {
  const { jobs, machines, duration, busy } = model;
  if (incumbent.settled()) return;
  const target = incumbent.target();
  const pairs: { job: number; machine: number }[] = [];
  duration.forEach((minutes, pair) => {
    const [job, machine] = [Math.floor(pair / machines), pair % machines];
    const extra = price[machine] * minutes - cheapest[job];
    if (busy[machine] + minutes <= target && extra <= machines * (target - bound) + 1e-7) pairs.push({ job, machine });
  });

  lend((program) => {
    const choices = Array.from({ length: jobs }, (): Term[] => []);
    const loads = Array.from(busy, (): Term[] => []);
    for (const { job, machine } of pairs) {
      const column = program.binary();
      choices[job].push([column, 1]);
      loads[machine].push([column, duration[job * machines + machine]]);
    }
    const unit = incumbent.step || 1;
    const makespan = program[incumbent.step ? 'integer' : 'continuous']({ cost: unit, upper: target / unit });
    for (const terms of choices) program.equal(terms, 1);
    loads.forEach((terms, machine) => program.atMost([...terms, [makespan, -unit]], -busy[machine]));
    const known = incumbent.known();
    const result = program.solveMip(budget, {
      onSolution(values) {
        const machineOf = new Int32Array(jobs);
        pairs.forEach(({ job, machine }, column) => values[column] > 0.5 && (machineOf[job] = machine));
        const lanes = lanesOf(machineOf, machines);
        incumbent.consider(makespanOf(model, lanes), () => lanes);
      },
    });
    const proved = result.status === 'infeasible' ? known : result.bound - 1e-7 * Math.abs(result.bound);
    incumbent.raiseBound(Math.min(known, proved));
  });
}

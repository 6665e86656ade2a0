import type { Plan } from '../../solver/index.ts';
import { addCommitment, linkRevision } from '../../solver/methods/booking/revision-models.ts';
import { loadHighs } from '../../solver/milp/index.ts';
import { bookingModelOf, pricesOf } from '../../solver/recourse/booking/model.ts';
import { levelRises } from '../../solver/recourse/booking/rises.ts';
import { addBooking } from '../../solver/recourse/booking/rules.ts';
import { budgetUntil, WALL_METER, wallTime } from '../../solver/run/budget.ts';

/**
 * What Hradovich, Kasperski and Zieliński can prove. The best pairs of booking and revision at nominal and at dearest
 * costs give their guarantee, and the best pair under rises that level the cheapest costs gives their bound.
 */
export async function twoCandidates(plan: Plan, secondsEach: number): Promise<{ guarantee: number; bound: number }> {
  const lend = await loadHighs();
  const model = bookingModelOf(plan);
  const level = levelRises(model);
  const [nominal, dearest, levelled] = [
    pricesOf(model, ({ run }) => run),
    pricesOf(model, ({ run, rise }) => run + rise),
    pricesOf(model, ({ run }, option) => run + level[option]),
  ].map((prices) =>
    lend((linear) => {
      linkRevision(linear, model, addCommitment(linear, model), addBooking(linear, model, prices));
      return linear.solveMip(budgetUntil(WALL_METER, wallTime() + 1000 * secondsEach), { relativeGap: 0.002 });
    }),
  );
  return { guarantee: Math.min(nominal.objective + model.totalRise, dearest.objective), bound: levelled.bound };
}

import { loadHighs, type ModelLender } from '../../milp/index.ts';
import { type Booking, type BookingModel, committedCost } from '../../recourse/booking/model.ts';
import { type RelaxedGame, relaxedGames } from '../../recourse/booking/relaxed.ts';
import { reviserOf } from '../../recourse/booking/reviser.ts';
import { playRevisionGame, type RevisionBracket } from '../../recourse/booking/revision-game.ts';
import type { Budget, MethodContext } from '../method.ts';
import { offerBracket } from './start.ts';

/** Values bookings that may be revised, and offers each that is the best so far. */
export interface Appraiser {
  /** The quick lower estimate, with `value` for the whole cost. Undefined if time ran out. */
  relax(booking: Booking): (RelaxedGame & { value: number }) | undefined;
  /** Narrows the value until it is exact, reaches `cutoff` (by default the best value) or the budget is spent. */
  appraise(booking: Booking, budget: Budget, cutoff?: number): RevisionBracket;
}

export async function withAppraiser(
  model: BookingModel,
  context: MethodContext,
  use: (appraiser: Appraiser, lend: ModelLender) => void,
): Promise<void> {
  if (!context.best()) return;
  const lend = await loadHighs();
  lend((relaxation) => {
    const solveRelaxed = relaxedGames(relaxation, model);
    const relax: Appraiser['relax'] = (booking) => {
      const relaxed = solveRelaxed(booking, context);
      return relaxed && { ...relaxed, value: committedCost(model, booking) + relaxed.running };
    };
    const appraise: Appraiser['appraise'] = (booking, budget, cutoff = context.bestValue() + 1e-6) => {
      const reviser = reviserOf(model, booking, lend);
      let offered = Infinity;
      const onProgress = (bracket: RevisionBracket): void => {
        if (bracket.high > offered * 0.999) return;
        offered = bracket.high;
        offerBracket(model, bracket, context);
      };
      const options = { relaxed: relax(booking), cutoff, budget, onProgress };
      const bracket = lend((linear) => playRevisionGame(linear, model, booking, reviser, options));
      offerBracket(model, bracket, context);
      return bracket;
    };
    use({ relax, appraise }, lend);
  });
}

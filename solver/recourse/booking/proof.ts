import type { Decision, Revision, RevisionProof } from '../../plan/result.ts';
import { type Booking, type BookingModel, decisionOf, idsOf } from './model.ts';
import type { RevisionBracket } from './revision-game.ts';
import { levelRises } from './rises.ts';

export function provedDecision(model: BookingModel, bracket: RevisionBracket): Decision {
  const { booking, low, high, mix, limitPrices } = bracket;
  // Before the game is played, rises that level the cheapest costs are the best guess at the worst.
  const rises = bracket.rises.some((rise) => rise > 0) ? bracket.rises : levelRises(model);
  const proof: RevisionProof = {
    atLeast: Math.min(low, high),
    rises: [...rises.keys()]
      .filter((option) => rises[option] > 1e-9)
      .map((option) => ({ ...idsOf(model, option), rise: rises[option] })),
    revisions: mix.map(({ revision, weight }) => ({ weight, ...differenceOf(model, booking, revision) })),
    ...(limitPrices.length > 0 && { limitPrices }),
  };
  return { ...decisionOf(model, booking), proof };
}

export function differenceOf(model: BookingModel, booking: Booking, revised: Booking): Revision {
  const [before, after] = [new Set(booking), new Set(revised)];
  const added = decisionOf(
    model,
    revised.filter((option) => !before.has(option)),
  );
  if (added.loading) return { moves: added.loading };
  return {
    drop: decisionOf(
      model,
      booking.filter((option) => !after.has(option)),
    ).chosen,
    add: added.chosen,
  };
}

export function revisedDecision({ loading, chosen = [] }: Decision, { moves, drop, add = [] }: Revision): Decision {
  if (loading) return { loading: { ...loading, ...moves } };
  const dropped = new Set(drop);
  return { chosen: [...chosen.filter((job) => !dropped.has(job)), ...add] };
}

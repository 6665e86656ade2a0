import type { Ref } from 'vue';
import type { Rise } from '../../../solver/plan/result.ts';
import type { BookingAdvice } from '../../../solver/recourse/booking/advice.ts';
import { runTask } from '../../host/api.ts';
import { useRuns } from '../../stores/runs.ts';
import { type Answered, useOutcome } from '../answered.ts';

/** The best change under these rises, once the search has settled on a booking. */
export function useAdvice(answered: Answered, rises: () => Rise[]): Ref<BookingAdvice | undefined> {
  const runs = useRuns();
  return useOutcome((signal) => {
    const { loading, chosen } = answered.result;
    const input = { plan: answered.problem.plan, booking: { loading, chosen }, rises: rises() };
    return runs.running ? undefined : runTask('changeBooking', input, { signal });
  });
}

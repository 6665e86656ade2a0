import type { Ref } from 'vue';
import type { PlanTable } from '../../../solver/plan/schema.ts';
import type { Changeover } from '../../../solver/recourse/wheel/advice.ts';
import { runTask } from '../../host/api.ts';
import { useRuns } from '../../stores/runs.ts';
import { type Answered, useOutcome } from '../answered.ts';

export type Arc = Pick<Changeover, 'before' | 'after'>;

export const keyOf = ({ before, after }: Arc): string => JSON.stringify([before, after]);

export function arcsAround(wheel: readonly string[]): Arc[] {
  return wheel.map((before, place) => ({ before, after: wheel[(place + 1) % wheel.length] }));
}

export function tableOf({ problem }: Answered): PlanTable {
  return problem.plan.changeovers!.find(({ id }) => id === problem.goal.source.table)!;
}

export function cellOf(
  { families }: PlanTable,
  matrix: PlanTable['overruns'],
  { before, after }: Arc,
): number | undefined {
  return matrix?.[families.indexOf(before)][families.indexOf(after)] ?? undefined;
}

/** The changeovers that differ from the table in the wheel's worst cycle, once the search has settled on it. */
export function useWorstCycle(answered: Answered): Ref<Changeover[] | undefined> {
  const runs = useRuns();
  return useOutcome((signal) =>
    runs.running
      ? undefined
      : runTask('worstWheelCycle', { plan: answered.problem.plan, wheel: answered.result.wheel! }, { signal }),
  );
}

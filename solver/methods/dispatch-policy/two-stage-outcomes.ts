import { type DispatchModel, jobsOf, type Lanes, toTicks } from '../../recourse/dispatch/model.ts';
import { bestSharing, outcomeLoads, type PartitionOptions } from './partition.ts';

/** What an opening is worth: `policy` is absent if it cannot beat the cutoff, or was not found in time. */
export interface OpeningValue<Policy> {
  policy?: Policy;
  /** No policy with this opening promises less. */
  bound: number;
}

/** Shares the other jobs out once for each first completion that the listed outcomes can show. */
export function replyToOutcomes(
  model: DispatchModel,
  opening: number[],
  { cutoff = Infinity, enough = 0, ...limits }: PartitionOptions,
): OpeningValue<Lanes[]> {
  const ticks = model.outcomes.map((durations) => durations.map(toTicks));
  const waiting = jobsOf(model).filter((job) => !opening.includes(job));
  const freeIn = (outcome: number): number[] => opening.map((job) => ticks[outcome][job]);
  const groups = Map.groupBy(ticks.keys(), (outcome) => {
    const [one, other] = freeIn(outcome);
    return `${Math.min(one, other)} ${Math.sign(one - other)}`;
  });
  const playbook: Lanes[] = [];
  let worst = toTicks(enough);
  let bound = 0;
  for (const group of [...groups.values()].sort((one, other) => other.length - one.length)) {
    const loads = outcomeLoads(
      waiting,
      group.map((outcome) => ticks[outcome]),
      group.map(freeIn),
    );
    const shared = bestSharing(loads, { ...limits, cutoff: toTicks(cutoff), enough: worst });
    bound = Math.max(bound, shared.bound / 1e6);
    if (!shared.lanes) return { bound };
    worst = Math.max(worst, shared.end);
    for (const outcome of group) playbook[outcome] = shared.lanes.map((jobs, machine) => [opening[machine], ...jobs]);
  }
  return { policy: playbook, bound };
}

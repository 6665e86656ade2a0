import type { Decision, JobsByMachine } from '../../plan/result.ts';
import { lanesMakespan, lanesOfList, listMakespan } from './list.ts';
import { decidingOutcomes, type DispatchModel, type Lanes } from './model.ts';
import { type Reply, worstReplyEnd } from './reply.ts';
import type { DispatchShape } from './shape.ts';

export type Policy = { list: number[] } | { playbook: Lanes[] } | { replies: Reply[] };

/** The policy's worst end in working minutes. Undefined for a list under a budget, which takes a solver. */
export function worstEndOf(model: DispatchModel, policy: Policy): number | undefined {
  if ('playbook' in policy)
    return Math.max(...policy.playbook.map((lanes, outcome) => lanesMakespan(lanes, model.outcomes[outcome])));
  if ('replies' in policy) return Math.max(...policy.replies.map((reply) => worstReplyEnd(model, reply)));
  const outcomes = decidingOutcomes(model);
  return outcomes && Math.max(...outcomes.map((durations) => listMakespan(policy.list, durations, model.machines)));
}

/** The lanes to show at nominal times. */
export function nominalLanes({ nominal, outcomes, machines }: DispatchModel, policy: Policy): Lanes {
  if ('list' in policy) return lanesOfList(policy.list, nominal, machines);
  if ('replies' in policy)
    return policy.replies.reduce((first, reply) => (reply.from < first.from ? reply : first)).lanes;
  const distances = outcomes.map((durations) =>
    durations.reduce((total, duration, job) => total + Math.abs(duration - nominal[job]), 0),
  );
  return policy.playbook[distances.indexOf(Math.min(...distances))];
}

export function decisionOfPolicy({ operations, machines, instantOf }: DispatchShape, policy: Policy): Decision {
  const idOf = (job: number): string => operations[job].job.id;
  const byMachine = (lanes: Lanes): JobsByMachine =>
    Object.fromEntries(lanes.map((jobs, machine) => [machines[machine].id, jobs.map(idOf)]));
  if ('list' in policy) return { list: policy.list.map(idOf) };
  if ('playbook' in policy) return { playbook: policy.playbook.map(byMachine) };
  return {
    opening: policy.replies[0].lanes.map(([job]) => idOf(job)),
    replies: policy.replies.map(({ first, from, to, lanes }) => ({
      first: idOf(first),
      from: instantOf(from),
      to: instantOf(to),
      machines: byMachine(lanes),
    })),
  };
}

/** Jobs that the model lacks come out as -1, and machines that it lacks are left out. */
export function policyOfDecision(
  { operations, machines, workUntil }: DispatchShape,
  decision: Decision,
): Policy | undefined {
  const numbers = new Map(operations.map(({ job }, number) => [job.id, number]));
  const numberOf = (id: string): number => numbers.get(id) ?? -1;
  const lanesOf = (page: JobsByMachine): Lanes =>
    machines.map(({ id }) => (Object.hasOwn(page, id) ? page[id].map(numberOf) : []));
  if (decision.playbook) return { playbook: decision.playbook.map(lanesOf) };
  if (!decision.replies) return decision.list && { list: decision.list.map(numberOf) };
  return {
    replies: decision.replies.map(({ first, from, to, machines: page }) => ({
      first: numberOf(first),
      from: workUntil(from),
      to: workUntil(to),
      lanes: lanesOf(page),
    })),
  };
}

import type { Decision, Rise } from '../../../solver/plan/result.ts';

/** A job that is treated otherwise than booked. In a quota, the machines are the empty text. */
export interface Change {
  job: string;
  from?: string;
  to?: string;
}

/** Each booked job's machine. */
export function machinesOf({ loading, chosen = [] }: Decision): Map<string, string> {
  return new Map(loading ? Object.entries(loading) : chosen.map((job) => [job, '']));
}

export function changesOf(booked: Decision, kept: Decision): Change[] {
  const [before, after] = [machinesOf(booked), machinesOf(kept)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((job) => ({ job, from: before.get(job), to: after.get(job) }))
    .filter(({ from, to }) => from !== to);
}

/** The jobs of a booking that run dearer where it puts them. */
export function risenJobs(booking: Decision, rises: Rise[]): string[] {
  const machineOf = machinesOf(booking);
  return rises
    .filter(({ job, machine = '', rise }) => rise >= 0.005 && machineOf.get(job) === machine)
    .map(({ job }) => job);
}

import type { Term } from '../../milp/index.ts';
import type { Decision } from '../../plan/result.ts';
import type { Plan, PlanCost, PlanJob } from '../../plan/schema.ts';

/** Loads and quantities may miss their limit by this much. */
export const SIZE_TOLERANCE = 1e-7;

/** What can be booked: a job on a machine or, for a quota, a job alone. */
export interface Option {
  job: number;
  /** -1 in a quota. */
  machine: number;
  commit: number;
  run: number;
  rise: number;
  /** The job's load, or its quantity in a quota. */
  size: number;
}

/** The numbers of the booked options. */
export type Booking = number[];

export interface RiseLimit {
  terms: Term[];
  atMost: number;
}

/** A loading or a quota. It is protected by pulling or by revising, never both; the other's numbers are 0. */
export interface BookingModel {
  jobIds: string[];
  machineIds: string[];
  options: Option[];
  optionsOfJob: number[][];
  capacity: number[];
  openingCost: number[];
  /** Undefined for a loading. */
  quota: number | undefined;
  /** Every machine takes one job at most, whichever it is. */
  isOneToOne: boolean;
  protection: 'pull' | 'revise';
  overruns: number;
  pulls: number;
  totalRise: number;
  revisedShare: number;
  limits: RiseLimit[];
}

/** Reads a valid plan that decides a loading or a quota. */
export function bookingModelOf(plan: Plan): BookingModel {
  const { jobs = [], goal: { decide, quota = 0, budget = {}, recourse = {} } = {} } = plan;
  const isQuota = decide === 'quota';
  const machines = isQuota ? [] : (plan.machines ?? []);
  const capacity = machines.map((machine) => machine.capacity ?? Infinity);
  const options: Option[] = [];
  const optionsOfJob = jobs.map((planJob, job) => {
    const size = (isQuota ? planJob.quantity : planJob.load) ?? 1;
    const add = (machine: number, { commit = 0, run = 0, rise = 0 }: PlanCost): number =>
      options.push({ job, machine, commit, run, rise, size }) - 1;
    if (isQuota) return [add(-1, (planJob.cost ?? {}) as PlanCost)];
    return machines.flatMap(({ id }, machine) => {
      const cost = costOn(planJob, id);
      return cost && mayRunOn(planJob, id) && size <= capacity[machine] + SIZE_TOLERANCE ? [add(machine, cost)] : [];
    });
  });
  const smallest = options.reduce((least, { size }) => Math.min(least, size), Infinity);
  const model: BookingModel = {
    jobIds: jobs.map(({ id }) => id),
    machineIds: machines.map(({ id }) => id),
    options,
    optionsOfJob,
    capacity,
    openingCost: machines.map((machine) => machine.openingCost ?? 0),
    quota: isQuota ? quota : undefined,
    isOneToOne: !isQuota && capacity.every((room) => room + SIZE_TOLERANCE < 2 * smallest),
    protection: budget.totalRise !== undefined || recourse.revise !== undefined ? 'revise' : 'pull',
    overruns: Math.min(Math.floor(budget.overruns ?? 0), jobs.length),
    pulls: Math.min(recourse.pull ?? 0, jobs.length),
    totalRise: budget.totalRise ?? 0,
    revisedShare: recourse.revise ?? 0,
    limits: [],
  };
  const find = optionFinder(model);
  model.limits = (budget.limits ?? []).map(({ terms, atMost }) => ({
    terms: terms
      .map(({ job, machine, factor = 1 }): Term => [find(job, machine), factor])
      .filter(([option]) => option >= 0),
    atMost,
  }));
  return model;
}

export function costOn(job: PlanJob, machineId: string): PlanCost | undefined {
  const costs = (job.cost ?? {}) as Record<string, PlanCost>;
  return Object.hasOwn(costs, machineId) ? costs[machineId] : undefined;
}

/** A loading respects where a job is pinned, has started or is allowed to run. */
export function mayRunOn(job: PlanJob, machineId: string): boolean {
  const { actual, pin, machines } = job.operations?.length === 1 ? job.operations[0] : job;
  return (actual?.machine ?? pin?.machine ?? machineId) === machineId && (machines?.includes(machineId) ?? true);
}

/** Finds an option by ids; -1 if there is none. */
export function optionFinder(model: BookingModel): (jobId: string, machineId?: string) => number {
  const optionsById = new Map(model.jobIds.map((id, job) => [id, model.optionsOfJob[job]]));
  return (jobId, machineId) =>
    optionsById.get(jobId)?.find((option) => model.machineIds[model.options[option].machine] === machineId) ?? -1;
}

export function idsOf(model: BookingModel, option: number): { job: string; machine?: string } {
  const { job, machine } = model.options[option];
  return machine < 0 ? { job: model.jobIds[job] } : { job: model.jobIds[job], machine: model.machineIds[machine] };
}

export function decisionOf(model: BookingModel, booking: Booking): Decision {
  const booked = booking.toSorted((one, other) => one - other).map((option) => idsOf(model, option));
  if (model.quota !== undefined) return { chosen: booked.map(({ job }) => job) };
  return { loading: Object.fromEntries(booked.map(({ job, machine }) => [job, machine!])) };
}

/** What cannot be booked comes out as -1. */
export function bookingOf(model: BookingModel, { chosen = [], loading = {} }: Decision): Booking {
  const find = optionFinder(model);
  if (model.quota !== undefined) return chosen.map((job) => find(job));
  return Object.entries(loading).map(([job, machine]) => find(job, machine));
}

export function totalOf(booking: Booking, prices: ArrayLike<number>): number {
  let total = 0;
  for (const option of booking) total += prices[option];
  return total;
}

export function pricesOf(model: BookingModel, price: (option: Option, index: number) => number): Float64Array {
  return Float64Array.from(model.options, price);
}

/** What is paid whatever happens later: the bookings, and opening the machines that they use. */
export function committedCost({ options, openingCost }: BookingModel, booking: Booking): number {
  const isOpen = new Uint8Array(openingCost.length);
  let total = 0;
  for (const option of booking) {
    const { commit, machine } = options[option];
    total += commit;
    if (machine < 0 || isOpen[machine]) continue;
    isOpen[machine] = 1;
    total += openingCost[machine];
  }
  return total;
}

/** How many of a booking's options a revision may drop. The tolerance keeps 0.7 × 10 at 7. */
export function allowedDrops(model: BookingModel, bookedCount: number): number {
  return Math.floor(model.revisedShare * bookedCount + 1e-9);
}

export function keyOf(booking: Booking): string {
  return Int32Array.from(booking).sort().join();
}

import { operationsOf } from '../../../../solver/plan/defaults.ts';
import { runTime } from '../../../../solver/plan/lengths.ts';
import type { Problem } from '../../../../solver/plan/problem.ts';
import type { Plan, PlanJob } from '../../../../solver/plan/schema.ts';
import { CHECK_TOLERANCE } from '../../../../solver/time/tolerance.ts';
import { setRunUncertainty } from './rules.ts';

/** Fewer runs than this say too little about a product or a family. */
export const LEAST_RECORDS = 5;
const OVERRUN_QUANTILE = 0.9;

/** A finished run. */
export interface RunRecord extends Pick<PlanJob, 'product' | 'family'> {
  /** The same for one run that several scenarios hold. */
  key: string;
  /** Its working minutes over the planned ones, less 1. */
  excess: number;
}

/** Shares of the planned time, for the open jobs of one product, of one family, or for all others. */
export interface Fit {
  name: string;
  records: number;
  jobs: string[];
  typical: number;
  /** Nine recorded runs in ten stayed within it. */
  overrun: number;
  /** Around the planned time, so a steady excess counts towards it. */
  deviation: number;
}

/** A run that matches the plan to the instant was taken as scheduled, not timed, and would understate the spread. */
export function recordsOf({ operations, clock }: Problem): RunRecord[] {
  return operations.flatMap((operation) => {
    const { actual, job, id } = operation;
    const planned = actual?.isDone ? runTime(operation, actual.machine, actual.crew || 1) : 0;
    if (!actual || !(planned > 0 && planned < Infinity)) return [];
    const key = JSON.stringify([job.id, id, clock.toEpoch(actual.start)]);
    const excess = actual.machine.working.worked(actual.start, actual.end) / planned - 1;
    if (Math.abs(excess) * planned < CHECK_TOLERANCE) return [];
    return [{ key, product: job.source.product, family: job.source.family, excess }];
  });
}

function fitOf(name: string, records: RunRecord[]): Fit {
  const excesses = records.map(({ excess }) => excess).sort((one, other) => one - other);
  const at = (share: number): number => excesses[Math.ceil(share * excesses.length) - 1];
  const deviation = Math.sqrt(excesses.reduce((sum, excess) => sum + excess ** 2, 0) / excesses.length);
  return {
    name,
    records: records.length,
    jobs: [],
    typical: at(0.5),
    overrun: Math.max(0, at(OVERRUN_QUANTILE)),
    deviation,
  };
}

/** Fits each open job from the narrowest group that has enough records: its product, its family, or everything. */
export function fitsFor({ jobs = [] }: Plan, allRecords: RunRecord[]): Fit[] {
  const records = [...new Map(allRecords.map((record) => [record.key, record])).values()];
  const groupsBy = (by: 'product' | 'family'): Map<string | undefined, Fit> =>
    new Map(
      [...Map.groupBy(records, (record) => record[by])]
        .filter(([name, own]) => name !== undefined && own.length >= LEAST_RECORDS)
        .map(([name, own]) => [name, fitOf(by === 'family' ? `Family ${name}` : name!, own)]),
    );
  if (records.length < LEAST_RECORDS) return [];
  const [products, families, rest] = [groupsBy('product'), groupsBy('family'), fitOf('All other jobs', records)];
  for (const job of jobs) {
    if (operationsOf(job).some(({ actual }) => !actual))
      (products.get(job.product) ?? families.get(job.family) ?? rest).jobs.push(job.id);
  }
  const named = [...products.values(), ...families.values()].filter((fit) => fit.jobs.length > 0);
  return rest.jobs.length === 0 ? named : [...named, named.length > 0 ? rest : { ...rest, name: 'All jobs' }];
}

/** Changes `plan` in place. */
export function applyFits(plan: Plan, fits: Fit[]): void {
  const fitOfJob = new Map(fits.flatMap((fit) => fit.jobs.map((job) => [job, fit] as const)));
  for (const job of plan.jobs ?? []) {
    const fit = fitOfJob.get(job.id);
    for (const operation of operationsOf(job))
      if (fit && !operation.actual) setRunUncertainty(operation, fit.overrun, fit.deviation);
  }
}

import type { NominalMeasure } from './schema.ts';

/** A setup or a load, in minutes since the plan's start. */
export interface Visit {
  start: number;
  end: number;
  server?: string;
}

export interface ScheduleEntry {
  job: string;
  operation: string;
  machine: string;
  start: number;
  end: number;
  setup?: Visit;
  loads?: Visit[];
  workers?: number;
}

/** Every operation at nominal times; each machine's entries are in running order. */
export type Schedule = ScheduleEntry[];

export type Measures = Record<NominalMeasure, number>;

/** `guarantee`: the true value is at most the reported one. `estimate`: sampled, or against a heuristic hindsight. */
export type Certainty = 'exact' | 'guarantee' | 'estimate';

export type Status = 'optimal' | 'feasible' | 'infeasible' | 'unknown';

/** Job ids in running order, by machine id. */
export type JobsByMachine = Record<string, string[]>;

/** How much dearer a job runs; a quota's jobs have no machine. */
export interface Rise {
  job: string;
  machine?: string;
  rise: number;
}

/** A revised booking, as its difference from the booking: `moves` for a loading, `drop` and `add` for a quota. */
export interface Revision {
  moves?: Record<string, string>;
  drop?: string[];
  add?: string[];
}

/** Both ends of the worst cost of a booking that may be revised. */
export interface RevisionProof {
  /** The worst cost is at least this, and `rises` are the harshest that were found. */
  atLeast: number;
  rises: Rise[];
  /** The weights sum to 1. No rises can make the weighted mean of these dearer than the objective. */
  revisions: (Revision & { weight: number })[];
  /** A multiplier for each of `budget.limits`, with which that can be checked without a solver. */
  limitPrices?: number[];
}

/** What was decided. Which fields are present follows from the goal. */
export interface Decision {
  schedule?: Schedule;
  list?: string[];
  opening?: string[];
  replies?: { first: string; from: number; to: number; machines: JobsByMachine }[];
  playbook?: JobsByMachine[];
  loading?: Record<string, string>;
  chosen?: string[];
  proof?: RevisionProof;
  wheel?: string[];
}

export interface Result extends Decision {
  status: Status;
  /** Absent, like `certainty`, when there is no answer. */
  objective?: number;
  certainty?: Certainty;
  /** Proved: no answer has a lower true value. */
  bound?: number;
  method: string;
  seconds: number;
  seed?: number;
  /** Why there is no answer. */
  reasons?: string[];
  /** The schedule's measures at nominal times, as the checker computed them. */
  measures?: Measures;
  /** When replanning: how many operations changed machine or predecessor. */
  moved?: number;
  /** Methods that failed during the run. The answer is checked all the same. */
  warnings?: string[];
}

import type { Clock } from '../time/clock.ts';
import type { WorkingTime } from '../time/working-time.ts';
import type { ChangeoverTable } from './changeover-table.ts';
import type { Goal } from './goal.ts';
import type { Schedule } from './result.ts';
import type { Plan, PlanJob, PlanMachine, PlanOperation, PlanServer } from './schema.ts';

/** No machine, server, job or operation. */
export const NONE = -1;

export interface Machine {
  index: number;
  id: string;
  speed: number;
  working: WorkingTime;
  table: ChangeoverTable | undefined;
  /** Whether its setups and loads hold a server. False in a plan without servers. */
  needsServer: boolean;
  /** The servers who may work on it. */
  servers: Server[];
  /** By server index: the working time that it shares with that server. */
  sharedTime: WorkingTime[];
  /** Its done and running operations, in running order. */
  history: Operation[];
  /** The family that new work finds on it, after its history. */
  family: number;
  /** When it is free for new work: now, or the end of its history. */
  freeAt: number;
  source: PlanMachine;
}

export interface Server {
  index: number;
  id: string;
  working: WorkingTime;
  /** Transfer times between visits. */
  table: ChangeoverTable | undefined;
  source: PlanServer;
}

export interface Job {
  index: number;
  id: string;
  release: number;
  releaseDelay: number;
  /** Infinity if it has none. */
  due: number;
  weight: number;
  /** True only for a job of several operations. */
  sameMachine: boolean;
  after: Job[];
  operations: Operation[];
  /** The latest end of its done and running operations, or -Infinity. */
  startedEnd: number;
  source: PlanJob;
}

export interface Load {
  step: number;
  /** The item's family number, or NO_FAMILY. */
  item: number;
  duration: number;
}

export interface Actual {
  machine: Machine;
  start: number;
  /** For a running operation, when what remains will be done. */
  end: number;
  isDone: boolean;
  /** The workers that a running operation holds; 0 if the plan does not say. */
  crew: number;
}

export interface Operation {
  /** Also the number of its run step. */
  index: number;
  id: string;
  job: Job;
  /** Its place in the job, from 0. */
  position: number;
  isLast: boolean;
  family: number;
  /** Where it may run, in the plan's order, once its pin and `sameMachine` are applied. Equal lists are shared. */
  machines: Machine[];
  /** At speed 1; level 1 or one worker where it has those. 0 where minutes are given by machine. Use `runTime`. */
  duration: number;
  /** Minutes by machine index less `firstMachine`, where the plan gives them so. */
  durationByMachine: Float64Array | undefined;
  firstMachine: number;
  /** At speed 1, with 1, 2, … workers, up to the size of the pool. */
  durationByWorkers: number[] | undefined;
  setup: number;
  setupOverrun: number;
  setupStep: number;
  loads: Load[];
  pausable: boolean;
  /** -Infinity if its start is not pinned. */
  pinnedStart: number;
  actual: Actual | undefined;
  /** The operations that its loads and its run wait for: the job's previous one, and the last of each `after`. */
  predecessors: Operation[];
  /** The open operations that wait for it. */
  successors: Operation[];
  source: PlanOperation;
}

/** An earlier schedule that a replan starts from and is measured against. Its arrays are by operation. */
export interface Baseline {
  schedule: Schedule;
  /** NONE for an operation that the earlier schedule lacks. */
  machineOf: Int32Array;
  /** The operation before it on its machine, or NONE. */
  previousOf: Int32Array;
  /** What the search pays for each operation that changes either. */
  stability: number;
}

/**
 * A valid plan with its defaults filled in and its names resolved.
 *
 * Work is done in steps. Of n operations, step i < n is the run of operation i, step n + i its setup (often of no
 * length), and the steps from 2n are loads.
 */
export interface Problem {
  plan: Plan;
  clock: Clock;
  now: number;
  goal: Goal;
  families: string[];
  machines: Machine[];
  servers: Server[];
  jobs: Job[];
  operations: Operation[];
  /** The operations that have not started: those that a schedule decides on. Each comes after its predecessors. */
  open: Operation[];
  /** By step. */
  operationOfStep: Operation[];
  /** The size of the worker pool; 0 if there is none. */
  workers: number;
  fixedCrews: boolean;
  sameOrder: boolean;
  machineById: Map<string, Machine>;
  serverById: Map<string, Server>;
  jobById: Map<string, Job>;
  baseline?: Baseline;
}

import { nameOf } from '../../plan/names.ts';
import type { Machine, Operation, Problem, Server } from '../../plan/problem.ts';
import type { ScheduleEntry } from '../../plan/result.ts';

/** One broken rule. The message stands alone and names the jobs, machines and servers at fault. */
export interface Violation {
  rule: string;
  message: string;
  jobs: string[];
}

/** A schedule's entry with its names resolved. */
export interface Placed {
  operation: Operation;
  machine: Machine;
  entry: ScheduleEntry;
}

/** A setup, load or run of an operation that has not started, as the schedule gives it. */
export interface Task extends Placed {
  kind: 'setup' | 'load' | 'run';
  start: number;
  end: number;
  /** The working minutes that the plan asks for. */
  length: number;
  server?: Server;
  /** What a server's transfer table knows it by. */
  family: number;
}

/** What the rules read, and where they write. */
export class Inspection {
  readonly problem: Problem;
  readonly violations: Violation[] = [];
  /** By machine, as listed. */
  readonly lanes: Placed[][];
  /** By operation. */
  readonly entries: (ScheduleEntry | undefined)[];
  /** By machine, in running order. */
  readonly tasks: Task[][];

  constructor(problem: Problem) {
    this.problem = problem;
    this.lanes = problem.machines.map(() => []);
    this.entries = problem.operations.map(() => undefined);
    this.tasks = problem.machines.map(() => []);
  }

  report(rule: string, operations: Operation[], message: string): void {
    const jobs = [...new Set(operations.map((operation) => operation.job.id))];
    this.violations.push({ rule, message: message.replace(/^the /, 'The '), jobs });
  }

  at(minutes: number): string {
    return this.problem.clock.describe(minutes);
  }
}

export function describeTask({ kind, operation, machine }: Task): string {
  const what = kind === 'run' ? '' : kind === 'setup' ? 'the setup of ' : 'the load of ';
  return `${what}${nameOf(operation)} on ${machine.id}`;
}

export function describeMinutes(minutes: number): string {
  return `${Number(minutes.toFixed(3))} min`;
}

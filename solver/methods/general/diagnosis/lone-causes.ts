import { listNames } from '../../../plan/issue.ts';
import { loadTime, shortestRunTime } from '../../../plan/lengths.ts';
import { nameOf } from '../../../plan/names.ts';
import type { Machine, Operation, Problem } from '../../../plan/problem.ts';
import { describeMinutes } from '../../../schedule/checker/inspection.ts';
import { EPSILON } from '../../../time/tolerance.ts';
import { HORIZON_YEARS, type WorkingTime } from '../../../time/working-time.ts';
import type { LeastSetups } from '../bounds/least-setups.ts';

const CAUSES_SHOWN = 4;

/** Finds operations that have no place even with the plant to themselves. */
export class LoneCauses {
  private readonly problem: Problem;
  private readonly setups: LeastSetups;
  /** By operation. */
  private readonly earliestEnd: Float64Array;

  constructor(problem: Problem, setups: LeastSetups) {
    this.problem = problem;
    this.setups = setups;
    this.earliestEnd = Float64Array.from(problem.operations, (operation) => operation.actual?.end ?? -Infinity);
  }

  find(): string[] {
    const reasons: string[] = [];
    for (const operation of this.problem.open) {
      const causes = new Set<string>();
      let earliest = Infinity;
      for (const machine of operation.machines) {
        const outcome = this.endOrCause(operation, machine);
        if (typeof outcome === 'string') causes.add(outcome);
        else earliest = Math.min(earliest, outcome);
        // Only a successor needs to know the earliest of all machines.
        if (earliest < Infinity && operation.successors.length === 0) break;
      }
      if (earliest < Infinity) this.earliestEnd[operation.index] = earliest;
      else if (causes.size === 0)
        reasons.push(
          `${operation.job.id} must stay on one machine, but none can run all of its operations. Allow one that can.`,
        );
      else reasons.push(`${nameOf(operation)} cannot be scheduled: ${[...causes].slice(0, CAUSES_SHOWN).join('; ')}.`);
    }
    return [...new Set(reasons)];
  }

  private endOrCause(operation: Operation, machine: Machine): number | string {
    const { job, pausable, pinnedStart, predecessors } = operation;
    const setup = this.setups.anywhere(operation, machine);
    if (setup === Infinity) {
      return `on ${machine.id} every changeover to ${this.problem.families[operation.family]} is forbidden (allow one)`;
    }
    for (const length of [setup, ...operation.loads.map((load) => load.duration)]) {
      const cause = length > 0 ? this.visitCause(machine, length, pausable) : undefined;
      if (cause) return cause;
    }
    const jobReady = predecessors.reduce((latest, { index }) => Math.max(latest, this.earliestEnd[index]), job.release);
    const setUp = machine.working.endOf(machine.freeAt, setup);
    const ready = machine.working.endOf(Math.max(setUp, jobReady), loadTime(operation));
    const run = shortestRunTime(operation, machine);
    const start = machine.working.startAt(Math.max(ready, pinnedStart), run, pausable);
    const end = machine.working.endOf(start, run);
    if (end === Infinity) return this.noRoom(machine.id, `its run of ${describeMinutes(run)}`, pausable);
    if (pinnedStart === -Infinity) return end;
    const isWorking = machine.working.startAt(pinnedStart, 1, true) <= pinnedStart + EPSILON;
    if (isWorking && start <= pinnedStart + EPSILON) return end;
    const at = (time: number): string => this.problem.clock.describe(time);
    return `it is pinned to ${at(pinnedStart)}, but ${this.pinObstacle(operation, machine, isWorking, ready)} (move or free the pin)`;
  }

  private pinObstacle(operation: Operation, machine: Machine, isWorking: boolean, ready: number): string {
    const { now, clock } = this.problem;
    const isAfterPin = (time: number): boolean => time > operation.pinnedStart + EPSILON;
    const late = operation.predecessors.find(({ index }) => isAfterPin(this.earliestEnd[index]));
    const running = machine.history.find(({ actual }) => isAfterPin(actual?.end ?? -Infinity));
    if (isAfterPin(now)) return `it is already ${clock.describe(now)}`;
    if (isAfterPin(operation.job.release)) return `it is not released until ${clock.describe(operation.job.release)}`;
    if (!isWorking) return `${machine.id} does not work then`;
    if (late)
      return `it waits for ${nameOf(late)}, which cannot end before ${clock.describe(this.earliestEnd[late.index])}`;
    if (running) return `${machine.id} is busy with ${nameOf(running)} until ${clock.describe(machine.freeAt)}`;
    if (isAfterPin(ready)) return `${machine.id} cannot be made ready for it before ${clock.describe(ready)}`;
    return `it may not pause, and ${machine.id} stops before it would end`;
  }

  private visitCause(machine: Machine, length: number, pausable: boolean): string | undefined {
    const fits = (working: WorkingTime): boolean => working.earliestEnd(machine.freeAt, length, pausable) < Infinity;
    const what = `its setup or load of ${describeMinutes(length)}`;
    if (!fits(machine.working)) return this.noRoom(machine.id, what, pausable);
    if (!machine.needsServer || machine.servers.some(({ index }) => fits(machine.sharedTime[index]))) return undefined;
    if (machine.servers.length === 0) return `no server may work on ${machine.id} for ${what} (qualify one)`;
    return this.noRoom(
      `${machine.id} together with ${listNames(machine.servers.map((server) => server.id))}`,
      what,
      pausable,
    );
  }

  private noRoom(who: string, what: string, pausable: boolean): string {
    return pausable
      ? `${who} has too little working time within ${HORIZON_YEARS} years for ${what} (change the shifts)`
      : `${who} never works long enough without a break for ${what} (let it pause, or lengthen a shift)`;
  }
}

import type { Job, Operation } from '../../plan/problem.ts';
import type { Random } from '../random.ts';
import type { Scale } from '../scale.ts';
import { endOfHold, mayRunOn, nodeBefore } from './places.ts';
import type { WorkingSchedule } from './working-schedule.ts';

/** Moves of all of a job's operations at once, where moving one alone gains nothing or breaks the common order. */
export class JobMoves {
  private readonly schedule: WorkingSchedule;
  private readonly scale: Scale;
  private readonly random: Random;

  constructor(schedule: WorkingSchedule, scale: Scale, random: Random) {
    this.schedule = schedule;
    this.scale = scale;
    this.random = random;
  }

  /** Threads the job through the plant again from an earlier or later time. */
  shift({ job, index }: Operation): boolean {
    const { schedule, random } = this;
    const { lanes, kept } = schedule;
    if (job.sameMachine) return false;
    const reach = random.next() * this.scale.horizon;
    const offset = random.uniform(-reach, reach);
    let ready = job.release;
    for (const operation of job.operations) {
      if (operation.actual) continue;
      const node = operation.index;
      const time = Math.max(ready, kept.start[node] + offset);
      const machine = node === index ? random.pick(operation.machines).index : lanes.machineOf[node];
      let after = nodeBefore(schedule, machine, time);
      while (this.sharesRun(after, lanes.next[after], operation)) after = lanes.next[after];
      after = endOfHold(schedule, after);
      if (after !== node) lanes.relocate(node, node, after);
      ready = Math.max(time, lanes.isHead(after) || after === node ? time : kept.start[after]) + 1e-3;
    }
    return lanes.touched.length > 0;
  }

  /** Under one common order: puts the job just before or after another. */
  rerank({ job }: Operation): boolean {
    const { random } = this;
    const { lanes, problem } = this.schedule;
    const { jobRank } = lanes;
    const other = random.pick(problem.open).job;
    if (other === job) return false;
    const [rank, otherRank] = [jobRank[job.index], jobRank[other.index]];
    if (random.chance(0.25)) {
      this.setRank(job, otherRank + 1e-7 * random.next());
      this.setRank(other, rank);
    } else {
      // Drawing the new rank afresh keeps ranks apart however often jobs move.
      this.setRank(job, random.uniform(-1, problem.jobs.length));
    }
    return true;
  }

  /** Under one common order: gives the operation, or its whole job if that keeps its machine, another machine. */
  reassign(operation: Operation): boolean {
    const { lanes } = this.schedule;
    const machine = this.random.pick(operation.machines);
    if (machine.index === lanes.machineOf[operation.index]) return false;
    for (const moved of operation.job.sameMachine ? operation.job.operations : [operation]) {
      if (!moved.actual && mayRunOn(moved, machine)) this.placeByRank(moved, machine.index);
    }
    return true;
  }

  private setRank(job: Job, rank: number): void {
    const { lanes } = this.schedule;
    lanes.adjust(lanes.jobRank, job.index, rank, job.operations[job.operations.length - 1].index);
    for (const operation of job.operations) {
      if (!operation.actual) this.placeByRank(operation, lanes.machineOf[operation.index]);
    }
  }

  private placeByRank({ index, job }: Operation, machine: number): void {
    const { lanes, problem } = this.schedule;
    let after = lanes.head(machine);
    for (let node = lanes.next[after]; !lanes.isHead(node); node = lanes.next[node]) {
      const other = problem.operations[node].job;
      // The job's own later operations may still stand where its old rank had them.
      if (other === job ? node < index : lanes.jobRank[other.index] < lanes.jobRank[job.index]) after = node;
    }
    lanes.relocate(index, index, after);
  }

  /** Whether two neighbours are of one family, not the operation's, so that coming between them costs two setups. */
  private sharesRun(before: number, after: number, operation: Operation): boolean {
    const { lanes, problem } = this.schedule;
    if (lanes.isHead(before) || lanes.isHead(after)) return false;
    const { family } = problem.operations[before];
    return family !== operation.family && family === problem.operations[after].family;
  }
}

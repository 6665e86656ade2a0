import type { Job, Operation } from '../../plan/problem.ts';
import type { Random } from '../random.ts';
import { mayRunOn } from './places.ts';
import type { WorkingSchedule } from './working-schedule.ts';

/** The moves that keep one common order of jobs on all machines. */
export class RankMoves {
  private readonly schedule: WorkingSchedule;
  private readonly random: Random;

  constructor(schedule: WorkingSchedule, random: Random) {
    this.schedule = schedule;
    this.random = random;
  }

  /** Gives the job another place in the order, or trades places with another job. */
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

  /** Gives the operation, or its whole job if that keeps its machine, another machine. */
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
}

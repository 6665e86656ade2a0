import { NONE, type Operation } from '../../plan/problem.ts';
import type { Random } from '../random.ts';
import type { Scale } from '../scale.ts';
import type { WorkingSchedule } from './working-schedule.ts';

/** Moves that leave the lanes alone, and change who gets a server or the workers, and when. */
export class QueueMoves {
  private readonly schedule: WorkingSchedule;
  private readonly scale: Scale;
  private readonly random: Random;

  constructor(schedule: WorkingSchedule, scale: Scale, random: Random) {
    this.schedule = schedule;
    this.scale = scale;
    this.random = random;
  }

  changePatience(operation: Operation): boolean {
    const { random, scale } = this;
    const { lanes } = this.schedule;
    const step = this.competingStep(operation);
    if (step === NONE) return false;
    const reach = random.chance(0.7) ? scale.setup : scale.run * random.uniform(1, 5);
    const isReset = lanes.patience[step] !== 0 && random.chance(0.4);
    lanes.adjust(lanes.patience, step, isReset ? 0 : lanes.patience[step] + reach * random.normal(), operation.index);
    return true;
  }

  changeServer(operation: Operation): boolean {
    const { lanes, problem, kept } = this.schedule;
    const step = this.competingStep(operation);
    if (step === NONE || step === operation.index) return false;
    const { index } = this.random.pick(problem.machines[lanes.machineOf[operation.index]].servers);
    const server = index === kept.serverOf[step] ? NONE : index;
    if (server === lanes.serverOf[step]) return false;
    lanes.adjust(lanes.serverOf, step, server, operation.index);
    return true;
  }

  /** Gives the operation another crew; or, where crews are fixed, its machine, often at another machine's expense. */
  changeCrew(operation: Operation): boolean {
    const { random } = this;
    const { lanes, problem } = this.schedule;
    if (!operation.durationByWorkers) return false;
    const crew = random.integer(1, operation.durationByWorkers.length);
    const gain = crew - lanes.crewOf(operation);
    if (gain === 0) return false;
    if (!problem.fixedCrews) {
      lanes.adjust(lanes.crews, operation.index, crew, operation.index);
      return true;
    }
    const machine = lanes.machineOf[operation.index];
    const donor = random.below(problem.machines.length);
    this.setMachineCrew(machine, crew);
    if (donor !== machine && lanes.crews[donor] > gain) this.setMachineCrew(donor, lanes.crews[donor] - gain);
    return true;
  }

  private setMachineCrew(machine: number, crew: number): void {
    const { lanes } = this.schedule;
    lanes.adjust(lanes.crews, machine, crew, lanes.next[lanes.head(machine)]);
  }

  /** A random step of the operation if that holds a server or workers, else NONE. */
  private competingStep(operation: Operation): number {
    const { loads, durationByWorkers } = operation;
    const draw = this.random.below(loads.length + (durationByWorkers ? 2 : 1));
    if (draw > loads.length) return operation.index;
    const step = draw < loads.length ? loads[draw].step : operation.setupStep;
    return this.schedule.kept.serverOf[step] === NONE ? NONE : step;
  }
}

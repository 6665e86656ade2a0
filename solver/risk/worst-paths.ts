import type { Blame } from './blame.ts';
import type { Ladders } from './ladder.ts';
import type { StepNetwork } from './network.ts';
import type { Trial } from './trial.ts';

/**
 * Each job's own worst end, by a longest path that carries the budget. A step's end grows with its start and its
 * length, across calendars too, so it is the latest over all chains of steps that lead to it; and a chain holds one
 * release, so every job may be taken at its latest.
 *
 * A state is what the chain up to a step may spend in the plant, and on that step's machine since the chain last came
 * to it. A chain that returns to a machine may thus exceed its cap, and the end is then an upper bound.
 */
export class WorstPaths {
  readonly ladders: Ladders;
  private readonly network: StepNetwork;
  private readonly plantLevels: number;
  private readonly states: number;
  private readonly ready: Float64Array;
  private readonly end: Float64Array;
  private readonly machineTop: Int32Array;
  private plantTop = 0;
  private flow: Float64Array | undefined;

  constructor(network: StepNetwork, ladders: Ladders) {
    this.network = network;
    this.ladders = ladders;
    this.plantLevels = ladders.plant.levels.length;
    this.states = this.plantLevels * ladders.machine.levels.length;
    this.ready = new Float64Array(network.capacity * this.states);
    this.end = new Float64Array(network.capacity * this.states);
    this.machineTop = new Int32Array(network.problem.machines.length);
  }

  /** About how many states the last sweep took. */
  get lastEffort(): number {
    return (this.network.size + 8) * (this.plantTop + 1) * this.ladders.machine.levels.length;
  }

  /** The worst end of the step at this place, after a sweep. */
  endOf(place: number): number {
    return this.end[this.rowOf(place, this.machineTop[this.network.machine[place]]) + this.plantTop];
  }

  /** Finds every step's worst end. */
  sweep(trial: Trial): void {
    const { network, machineTop, ladders } = this;
    const { plant, machine } = ladders;
    this.plantTop = plant.levelOf(trial.overrunsLeft);
    for (let index = 0; index < machineTop.length; index++)
      machineTop[index] = machine.levelOf(trial.leftOnMachine[index]);

    for (let place = 0; place < network.size; place++) {
      const earliest = Math.max(
        network.notBefore[place],
        network.release[place] + trial.latestDelay(network.job[place]),
      );
      const top = machineTop[network.machine[place]];
      for (let level = machine.levels[top] === Infinity ? top : 0; level <= top; level++) {
        this.fillReady(place, level, earliest);
        this.fillEnds(place, level, trial);
      }
    }
  }

  /** Follows the last sweep's worst paths back from the jobs of positive weight, all in one pass. */
  trace(trial: Trial, weights: Float64Array, blame: Blame): void {
    const { network, machineTop, plantTop } = this;
    const flow = (this.flow ??= new Float64Array(this.end.length));
    blame.clear();
    for (let job = 0; job < weights.length; job++) {
      const last = network.lastPlace[job];
      if (last >= 0) flow[this.rowOf(last, machineTop[network.machine[last]]) + plantTop] += weights[job];
    }
    for (let place = network.size - 1; place >= 0; place--) {
      for (let level = machineTop[network.machine[place]]; level >= 0; level--) {
        const row = this.rowOf(place, level);
        for (let left = plantTop; left >= 0; left--) {
          if (flow[row + left] > 0) this.traceStep(place, level, left, flow[row + left], trial, blame);
          flow[row + left] = 0;
        }
      }
    }
  }

  private rowOf(place: number, level: number): number {
    return place * this.states + level * this.plantLevels;
  }

  private rowBefore(wait: number, place: number, level: number): number {
    const { machine, waitsFor } = this.network;
    const before = waitsFor[wait];
    return this.rowOf(before, machine[before] === machine[place] ? level : this.machineTop[machine[before]]);
  }

  private fillReady(place: number, level: number, earliest: number): void {
    const { network, ready, end, plantTop } = this;
    const row = this.rowOf(place, level);
    for (let left = 0; left <= plantTop; left++) ready[row + left] = earliest;
    for (let wait = network.firstWait[place]; wait < network.firstWait[place + 1]; wait++) {
      const before = this.rowBefore(wait, place, level);
      const gap = network.gap[wait];
      for (let left = 0; left <= plantTop; left++) {
        if (end[before + left] + gap > ready[row + left]) ready[row + left] = end[before + left] + gap;
      }
    }
  }

  private fillEnds(place: number, level: number, trial: Trial): void {
    const { network, ready, end, plantTop, plantLevels } = this;
    const { choices, plant, machine } = this.ladders;
    const row = this.rowOf(place, level);
    const overrun = trial.isOpen[place] ? network.overrun[place] : 0;
    for (let choice = 0; choice < (overrun > 0 ? choices.length : 1); choice++) {
      const levelBefore = machine.after[choice * machine.levels.length + level];
      if (levelBefore < 0) continue;
      const rowBefore = this.rowOf(place, levelBefore);
      const extra = trial.extra[place] + choices[choice].share * overrun;
      for (let left = 0; left <= plantTop; left++) {
        const leftBefore = plant.after[choice * plantLevels + left];
        if (leftBefore < 0) continue;
        const finish = network.finish(place, ready[rowBefore + leftBefore], extra);
        if (choice === 0 || finish > end[row + left]) end[row + left] = finish;
      }
    }
  }

  /** Finds the cheapest choice that gives this state's end, and passes the weight on to what the step waited for. */
  private traceStep(place: number, level: number, left: number, weight: number, trial: Trial, blame: Blame): void {
    const { network, ready, end } = this;
    const { choices, plant, machine } = this.ladders;
    const overrun = trial.isOpen[place] ? network.overrun[place] : 0;
    for (let choice = 0; choice < choices.length; choice++) {
      const levelBefore = machine.after[choice * machine.levels.length + level];
      const leftBefore = plant.after[choice * this.plantLevels + left];
      if (levelBefore < 0 || leftBefore < 0) continue;
      const { share } = choices[choice];
      const start = ready[this.rowOf(place, levelBefore) + leftBefore];
      if (network.finish(place, start, trial.extra[place] + share * overrun) !== end[this.rowOf(place, level) + left])
        continue;
      blame.add(place, weight * share * overrun, share);

      const job = network.job[place];
      if (start <= Math.max(network.notBefore[place], network.release[place] + trial.delay[job])) return;
      for (let wait = network.firstWait[place]; wait < network.firstWait[place + 1]; wait++) {
        const before = this.rowBefore(wait, place, levelBefore) + leftBefore;
        if (end[before] + network.gap[wait] === start) return void (this.flow![before] += weight);
      }
      const delay = trial.latestDelay(job);
      return blame.add(network.capacity + job, weight * (delay - trial.delay[job]), delay);
    }
  }
}

import { isLastRound, type LoaderModel } from '../../../solver/methods/loader/model.ts';

/** The paper's representation: each machine's jobs, and the server's order of the loads. */
export interface Solution {
  lanes: number[][];
  order: number[];
  makespan: number;
}

/** Times solutions, and keeps the times of the last one. */
export class Decoder {
  readonly model: LoaderModel;
  readonly start: Float64Array;
  /** By round: when its run ends. */
  readonly runEnd: Float64Array;
  /** By round: the round that its machine does before it, or -1. */
  readonly previousRound: Int32Array;
  readonly machineOfJob: Int32Array;
  private readonly placed: Int32Array;

  constructor(model: LoaderModel) {
    this.model = model;
    this.start = new Float64Array(model.loads);
    this.runEnd = new Float64Array(model.runTime.length);
    this.previousRound = new Int32Array(model.runTime.length).map((_, round) => round - 1);
    this.placed = new Int32Array(model.runTime.length);
    this.machineOfJob = new Int32Array(model.jobs);
  }

  jobOf(load: number): number {
    return this.model.jobOf[this.model.roundOf[load]];
  }

  machineOf(load: number): number {
    return this.machineOfJob[this.jobOf(load)];
  }

  endOf(load: number): number {
    return this.start[load] + this.model.loadTime[load];
  }

  lastRoundOf(job: number): number {
    return this.model.firstRound[job + 1] - 1;
  }

  sizeOf(round: number): number {
    return this.model.firstLoad[round + 1] - this.model.firstLoad[round];
  }

  /** `from` is undefined at the start. */
  transfer(from: number | undefined, to: number): number {
    return this.model.transfer[(from ?? this.model.loads) * this.model.loads + to];
  }

  /** When the machine's previous run lets the load start. */
  readyFor(load: number): number {
    const before = this.previousRound[this.model.roundOf[load]];
    return before < 0 ? 0 : this.runEnd[before];
  }

  setLanes(lanes: number[][]): void {
    lanes.forEach((lane, machine) => {
      lane.forEach((job, place) => {
        this.machineOfJob[job] = machine;
        this.previousRound[this.model.firstRound[job]] = place > 0 ? this.lastRoundOf(lane[place - 1]) : -1;
      });
    });
  }

  /** The makespan under the lanes last set; Infinity if the order breaks a precedence, unless it is `partial`. */
  time(order: number[], partial = false): number {
    const { model, placed, runEnd } = this;
    placed.fill(0);
    runEnd.fill(0);
    let makespan = 0;
    for (let place = 0, time = 0, last = model.loads; place < order.length; last = order[place++]) {
      const load = order[place];
      const round = model.roundOf[load];
      const before = this.previousRound[round];
      if (!partial && before >= 0 && placed[before] < this.sizeOf(before)) return Infinity;
      this.start[load] = Math.max(time + model.transfer[last * model.loads + load], before < 0 ? 0 : runEnd[before]);
      time = this.endOf(load);
      placed[round]++;
      runEnd[round] = time + model.runTime[round];
      if (runEnd[round] > makespan) makespan = runEnd[round];
    }
    return makespan;
  }

  solution(lanes: number[][], order: number[]): Solution {
    this.setLanes(lanes);
    return { lanes, order, makespan: this.time(order) };
  }

  /** The machine that ends last in the solution last timed. */
  lastMachine(makespan: number): number {
    return this.machineOfJob[this.model.jobOf[this.runEnd.indexOf(makespan)]];
  }
}

/** Appendix B: the longest job to the machine that is free first, and the server to the job with most work left. */
export function construct(decoder: Decoder): Solution {
  const { model } = decoder;
  const workLeft = new Float64Array(model.jobs);
  model.runTime.forEach((minutes, round) => (workLeft[model.jobOf[round]] += minutes));
  model.loadTime.forEach((minutes, load) => (workLeft[decoder.jobOf(load)] += minutes));
  const waiting = [...workLeft.keys()].sort((first, second) => workLeft[first] - workLeft[second]);
  const loadsOf = (round: number): number[] =>
    Array.from({ length: decoder.sizeOf(round) }, (_, index) => model.firstLoad[round] + index);
  const machines = Array.from({ length: model.machines }, () => ({
    lane: [] as number[],
    open: [] as number[],
    free: 0,
  }));
  const order: number[] = [];
  for (let time = 0; order.length < model.loads;) {
    const soonest = Math.min(...machines.map((machine) => machine.free));
    const idle = machines.find((machine) => machine.open.length === 0 && machine.free === soonest);
    if (idle && waiting.length > 0) {
      idle.lane.push(waiting.pop()!);
      idle.open = loadsOf(model.firstRound[idle.lane.at(-1)!]);
    }
    const served = machines
      .filter((machine) => machine.open.length > 0)
      .reduce((best, machine) => (workLeft[machine.lane.at(-1)!] > workLeft[best.lane.at(-1)!] ? machine : best));
    const last = order.at(-1);
    const load = served.open
      .sort((first, second) => decoder.transfer(last, second) - decoder.transfer(last, first))
      .pop()!;
    const round = model.roundOf[load];
    served.free = time = Math.max(time + decoder.transfer(last, load), served.free) + model.loadTime[load];
    workLeft[model.jobOf[round]] -= model.loadTime[load];
    order.push(load);
    if (served.open.length > 0) continue;
    served.free += model.runTime[round];
    workLeft[model.jobOf[round]] -= model.runTime[round];
    if (!isLastRound(model, round)) served.open = loadsOf(round + 1);
  }
  return decoder.solution(
    machines.map((machine) => machine.lane),
    order,
  );
}

export function shifted(order: number[], from: number, to: number): number[] {
  const result = order.slice();
  result.splice(to, 0, ...result.splice(from, 1));
  return result;
}

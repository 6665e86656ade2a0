import { runVariance } from '../plan/lengths.ts';
import { NONE, type Problem } from '../plan/problem.ts';
import { Random } from '../search/random.ts';
import { hasSeparateLanes } from './network-traits.ts';
import type { StepNetwork } from './network.ts';
import { logChanceToFit } from './normal.ts';

/** Outcomes are replayed this many at a time, step by step, which keeps each calendar's place in the cache. */
export const BATCH = 64;

export function varianceAt(network: StepNetwork, place: number): number {
  const { operations, machines } = network.problem;
  return network.isRun(place) ? runVariance(operations[network.step[place]], machines[network.machine[place]]) : 0;
}

/** Whether only its own machine can delay a step, so that each machine's end is one normal variable. */
export function hasNormalEnds(network: StepNetwork): boolean {
  const { now, open, operations } = network.problem;
  for (let place = 0; place < network.size; place++) {
    if (network.notBefore[place] > now || network.release[place] > now) return false;
  }
  return open.length === operations.length && hasSeparateLanes(network);
}

/** ln of the chance to be on time, given `hasNormalEnds`. `blur` adds to each machine's variance. */
export function logChanceOfLanes(network: StepNetwork, blur = 0): number {
  const { now, goal, machines } = network.problem;
  const slack = machines.map(() => goal.deadline - now);
  const variance = machines.map(() => blur);
  for (let place = 0; place < network.size; place++) {
    slack[network.machine[place]] -= network.length[place];
    variance[network.machine[place]] += varianceAt(network, place);
  }
  return slack.reduce(
    (sum, minutes, machine) =>
      sum + (network.machineLast[machine] === NONE ? 0 : logChanceToFit(minutes, variance[machine])),
    0,
  );
}

/** Standard normal draws by operation, in mirrored pairs and rescaled, so that their mean and variance are exact. */
function drawsFor({ operations }: Problem, samples: number, random: Random): (Float32Array | undefined)[] {
  return operations.map(({ source, actual }) => {
    if (actual || !source.variance) return undefined;
    const draws = new Float32Array(samples);
    for (let sample = 0; sample < samples; sample += 2) draws[sample + 1] = -(draws[sample] = random.normal());
    const deviation = Math.sqrt(draws.reduce((sum, draw) => sum + draw * draw, 0) / samples);
    return draws.map((draw) => draw / deviation);
  });
}

/** Makespans under normal run times that are cut off at zero. Every sequence meets the same draws. */
export class MakespanSampler {
  /** A multiple of BATCH. */
  readonly samples: number;
  readonly makespans: Float64Array;
  private readonly network: StepNetwork;
  /** By operation that has a variance. */
  readonly draws: (Float32Array | undefined)[];
  private readonly ends: Float64Array;
  private readonly startedEnd: number;

  constructor(network: StepNetwork, samples: number, seed: number) {
    this.samples = Math.ceil(samples / BATCH) * BATCH;
    this.makespans = new Float64Array(this.samples);
    this.network = network;
    this.draws = drawsFor(network.problem, this.samples, new Random(seed));
    this.ends = new Float64Array(network.capacity * BATCH);
    this.startedEnd = network.problem.jobs.reduce((latest, job) => Math.max(latest, job.startedEnd), -Infinity);
  }

  /** Fills `makespans` from `first` up to `last`, both multiples of BATCH, for the sequence that the network holds. */
  replay(first = 0, last = this.samples): void {
    const { network, ends, makespans } = this;
    makespans.fill(this.startedEnd, first, last);
    for (let from = first; from < last; from += BATCH) {
      for (let place = 0; place < network.size; place++) this.replayStep(place, from);
      for (const place of network.machineLast) {
        if (place === NONE) continue;
        for (let sample = 0; sample < BATCH; sample++) {
          makespans[from + sample] = Math.max(makespans[from + sample], ends[place * BATCH + sample]);
        }
      }
    }
  }

  private replayStep(place: number, from: number): void {
    const { network, ends } = this;
    const row = place * BATCH;
    ends.fill(Math.max(network.notBefore[place], network.release[place]), row, row + BATCH);
    for (let wait = network.firstWait[place]; wait < network.firstWait[place + 1]; wait++) {
      const before = network.waitsFor[wait] * BATCH;
      const gap = network.gap[wait];
      for (let sample = 0; sample < BATCH; sample++)
        ends[row + sample] = Math.max(ends[row + sample], ends[before + sample] + gap);
    }
    const draws = network.isRun(place) ? this.draws[network.step[place]] : undefined;
    const deviation = Math.sqrt(varianceAt(network, place));
    const least = -network.length[place];
    for (let sample = 0; sample < BATCH; sample++) {
      const extra = draws ? Math.max(least, deviation * draws[from + sample]) : 0;
      ends[row + sample] = network.finish(place, ends[row + sample], extra);
    }
  }
}

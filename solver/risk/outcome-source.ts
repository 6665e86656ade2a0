import type { Outcome, Timeline } from '../schedule/timeline.ts';
import { Random } from '../search/random.ts';
import { varianceAt } from './chance.ts';
import { overrunDraw, scatterDraw, type Distribution, type Draw } from './distributions.ts';
import { listedOutcomes } from './limits.ts';
import { StepNetwork } from './network.ts';

/** One uncertain time, which writes its draws to `amounts[index]`. */
export interface UncertainTime {
  amounts: Float64Array;
  index: number;
  /** A bad but credible amount: the whole overrun or delay, or two standard deviations. */
  bad: number;
  draw: Draw;
  random: Random;
}

/** FNV-1a, widened by the seed. */
function seedFor(seed: number, ...names: string[]): number {
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify([seed, ...names]))
    hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return (hash >>> 0) + (seed % 2 ** 20) * 2 ** 32;
}

/**
 * Draws outcomes for a timed sequence. Each uncertain time has a generator of its own, seeded by its job's and its
 * operation's ids, so that schedules meet the same draws even where their plans differ in other jobs.
 */
export class OutcomeSource {
  readonly outcome: Required<Outcome>;
  readonly times: UncertainTime[] = [];
  /** The listed outcomes' extra minutes, by step. */
  private readonly listed: Float64Array[];
  private readonly random: Random;

  constructor(timeline: Timeline, distribution: Distribution, seed: number) {
    const { jobs, operationOfStep } = timeline.problem;
    const network = new StepNetwork(timeline.problem).load(timeline);
    const places = Array.from({ length: network.size }, (_, place) => place);
    const { extra, delay } = (this.outcome = {
      extra: new Float64Array(operationOfStep.length),
      delay: new Float64Array(jobs.length),
    });
    const add = (amounts: Float64Array, index: number, bad: number, draw: Draw, ...names: string[]): void => {
      if (bad > 0) this.times.push({ amounts, index, bad, draw, random: new Random(seedFor(seed, ...names)) });
    };
    this.random = new Random(seed);
    this.listed = listedOutcomes(timeline.problem).map((times) => {
      const minutes = extra.slice();
      for (const place of places) minutes[network.step[place]] = network.listedExtra(place, times);
      return minutes;
    });

    for (const { id, index, releaseDelay } of jobs)
      add(delay, index, releaseDelay, overrunDraw(distribution, releaseDelay), id);
    for (const place of places) {
      const step = network.step[place];
      const names = [operationOfStep[step].job.id, operationOfStep[step].id, network.isRun(place) ? 'run' : 'setup'];
      const variance = varianceAt(network, place);
      const overrun = network.overrun[place];
      if (this.listed.length > 0) {
        add(
          extra,
          step,
          this.listed.reduce((most, minutes) => Math.max(most, minutes[step]), 0),
          () => extra[step],
          ...names,
        );
      } else if (variance > 0) {
        add(
          extra,
          step,
          overrun || 2 * Math.sqrt(variance),
          scatterDraw(distribution, network.length[place], variance),
          ...names,
        );
      } else {
        add(extra, step, overrun, overrunDraw(distribution, overrun), ...names);
      }
    }
  }

  /** Overwrites `outcome`. */
  next(): Required<Outcome> {
    if (this.listed.length > 0) this.outcome.extra.set(this.random.pick(this.listed));
    for (const { amounts, index, draw, random } of this.times) amounts[index] = draw(random);
    return this.outcome;
  }

  /** Overwrites `outcome` with the one in which only this time turns out badly. */
  only({ amounts, index, bad }: UncertainTime): Required<Outcome> {
    this.outcome.extra.fill(0);
    this.outcome.delay.fill(0);
    amounts[index] = bad;
    return this.outcome;
  }
}

import type { Outcome, Timeline } from '../schedule/timeline.ts';
import { varianceAt } from './chance.ts';
import { logDeviationOf, skewed, VALUE_COUNT, valuesOf, type Distribution } from './distributions.ts';
import { listedOutcomes } from './limits.ts';
import { StepNetwork } from './network.ts';

/** One uncertain time. It writes `scale` times one of `values` to `amounts[index]`. */
export interface UncertainTime {
  amounts: Float64Array;
  index: number;
  key: number;
  /** A bad but credible amount: the whole overrun or delay, or two standard deviations. */
  bad: number;
  values: Float32Array;
  scale: number;
  /** Positive for a lognormal scatter, whose value is `skewed` first. */
  logDeviation: number;
}

/** MurmurHash3's finaliser: every bit of `word` changes about half of the result's. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

function keyOf(...names: (string | number)[]): number {
  return [...JSON.stringify(names)].reduce((key, character) => scramble(key + character.codePointAt(0)!), 1);
}

/**
 * Draws outcomes for a timed sequence. A draw is a hash of the seed, the outcome's number, and the ids of the job and
 * the operation, so schedules meet the same draws even where their plans differ in other jobs.
 */
export class OutcomeSource {
  readonly outcome: Required<Outcome>;
  readonly times: UncertainTime[] = [];
  /** The listed outcomes' extra minutes, by step. */
  private readonly listed: Float64Array[];
  private readonly seedKey: number;

  constructor(timeline: Timeline, distribution: Distribution, seed: number) {
    const { jobs, operationOfStep } = timeline.problem;
    const network = new StepNetwork(timeline.problem).load(timeline);
    const places = Array.from({ length: network.size }, (_, place) => place);
    const { shares, scatters } = valuesOf(distribution);
    const extra = new Float64Array(operationOfStep.length);
    const delay = new Float64Array(jobs.length);
    this.outcome = { extra, delay };
    this.seedKey = keyOf(seed);
    this.listed = listedOutcomes(timeline.problem).map((times) => {
      const minutes = extra.slice();
      for (const place of places) minutes[network.step[place]] = network.listedExtra(place, times);
      return minutes;
    });

    const add = (
      amounts: Float64Array,
      index: number,
      key: number,
      bad: number,
      values = shares,
      scale = bad,
      logDeviation = 0,
    ): void => {
      if (bad > 0) this.times.push({ amounts, index, key, bad, values, scale, logDeviation });
    };
    for (const { id, index, releaseDelay } of jobs) add(delay, index, keyOf(id), releaseDelay);
    for (const place of places) {
      const step = network.step[place];
      const key = keyOf(operationOfStep[step].job.id, operationOfStep[step].id, network.isRun(place) ? 'run' : 'setup');
      const [length, variance] = [network.length[place], varianceAt(network, place)];
      const bad = network.overrun[place] || 2 * Math.sqrt(variance);
      if (this.listed.length > 0)
        add(
          extra,
          step,
          key,
          this.listed.reduce((most, minutes) => Math.max(most, minutes[step]), 0),
        );
      else if (variance === 0) add(extra, step, key, bad);
      else if (distribution !== 'lognormal' || length === 0) add(extra, step, key, bad, scatters, Math.sqrt(variance));
      else add(extra, step, key, bad, scatters, length, logDeviationOf(length, variance));
    }
  }

  /** Overwrites `outcome` with the one of this number. */
  draw(sample: number): Required<Outcome> {
    const { times, listed, outcome } = this;
    const sampleKey = scramble(this.seedKey + scramble(sample));
    for (const { amounts, index, key, values, scale, logDeviation } of times) {
      const value = values[scramble(key ^ sampleKey) & (VALUE_COUNT - 1)];
      amounts[index] = scale * (logDeviation > 0 ? skewed(value, logDeviation) : value);
    }
    if (listed.length > 0) outcome.extra.set(listed[(sampleKey >>> 0) % listed.length]);
    return outcome;
  }

  /** Overwrites `outcome` with the one in which only this time turns out badly. */
  only({ amounts, index, bad }: UncertainTime): Required<Outcome> {
    this.outcome.extra.fill(0);
    this.outcome.delay.fill(0);
    amounts[index] = bad;
    return this.outcome;
  }
}

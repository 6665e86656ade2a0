import type { NominalMeasure } from '../plan/schema.ts';
import { TOTAL_OF } from '../schedule/floor-state.ts';
import type { Sequence } from '../schedule/sequence.ts';
import { Timeline, type Outcome } from '../schedule/timeline.ts';
import type { Blame } from './blame.ts';
import type { StepNetwork } from './network.ts';
import type { Trial } from './trial.ts';

/** The worst outcome found so far for one sequence, with its value as the timing engine replays it. */
export class Witness {
  value = -Infinity;
  outcome: Required<Outcome>;
  private candidate: Required<Outcome>;
  private readonly network: StepNetwork;
  private readonly replay: Timeline;
  private readonly total: number;

  constructor(network: StepNetwork, measure: NominalMeasure) {
    const { operationOfStep, jobs } = network.problem;
    const blank = (): Required<Outcome> => ({
      extra: new Float64Array(operationOfStep.length),
      delay: new Float64Array(jobs.length),
    });
    this.network = network;
    this.outcome = blank();
    this.candidate = blank();
    this.replay = new Timeline(network.problem);
    this.total = TOTAL_OF[measure];
  }

  /** Replays what the trial has settled, keeps it if it is the worst so far, and returns the replay. */
  consider(sequence: Sequence, trial: Trial): Timeline {
    const { network, candidate } = this;
    candidate.extra.fill(0);
    for (let place = 0; place < network.size; place++) candidate.extra[network.step[place]] = trial.extra[place];
    candidate.delay.set(trial.delay);
    const value = this.replay.time(sequence, candidate).state.totals[this.total];
    if (value > this.value) {
      this.value = value;
      this.candidate = this.outcome;
      this.outcome = candidate;
    }
    return this.replay;
  }

  /** Spends the trial's budgets on the blamed events, most harmful first. Returns the first that fell short, or -1. */
  spend(trial: Trial, blame: Blame): number {
    let shortfall = -1;
    blame.events.sort((one, other) => blame.harm[other] - blame.harm[one]);
    for (const event of blame.events) {
      const job = event - this.network.capacity;
      const granted = job < 0 ? Math.min(blame.extent[event], trial.room(event)) : trial.latestDelay(job);
      if (job < 0) trial.settleOverrun(event, granted);
      else trial.narrowDelay(job, granted, granted);
      if (shortfall < 0 && granted < blame.extent[event] - 1e-9) shortfall = event;
    }
    return shortfall;
  }
}

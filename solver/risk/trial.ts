import { tidyBudget } from './ladder.ts';
import type { Limits } from './limits.ts';
import type { StepNetwork } from './network.ts';

/** An outcome in the making: what is settled, what may still go wrong, and what is left of each budget. */
export class Trial {
  /** By place in the network: the minutes added so far. */
  readonly extra: Float64Array;
  /** By place: 1 while its overrun is undecided. */
  readonly isOpen: Uint8Array;
  /** By job: the least and the most that it is late. The least is paid for. */
  readonly delay: Float64Array;
  readonly mostDelay: Float64Array;
  /** By job: 1 once it counts as a late release. */
  readonly isCounted: Uint8Array;
  readonly leftOnMachine: Float64Array;
  overrunsLeft = 0;
  lateReleasesLeft = 0;
  delayLeft = 0;
  private readonly network: StepNetwork;
  private readonly limits: Limits;

  constructor(network: StepNetwork, limits: Limits) {
    this.network = network;
    this.limits = limits;
    this.extra = new Float64Array(network.capacity);
    this.isOpen = new Uint8Array(network.capacity);
    this.delay = new Float64Array(limits.delays.length);
    this.mostDelay = new Float64Array(limits.delays.length);
    this.isCounted = new Uint8Array(limits.delays.length);
    this.leftOnMachine = new Float64Array(limits.perMachine.length);
  }

  /** Nothing is spent. What no budget limits has happened, since every measure grows with every time. */
  reset(listed?: Float64Array): void {
    const { network, limits } = this;
    for (let place = 0; place < network.size; place++) {
      const isFree = limits.overruns === Infinity && limits.perMachine[network.machine[place]] === Infinity;
      if (listed) this.extra[place] = network.listedExtra(place, listed);
      else this.extra[place] = isFree ? network.overrun[place] : 0;
      this.isOpen[place] = Number(!isFree && network.overrun[place] > 0);
    }
    this.mostDelay.set(limits.delays);
    if (limits.lateReleases === Infinity && limits.totalDelay === Infinity) this.delay.set(limits.delays);
    else this.delay.fill(0);
    this.isCounted.fill(0);
    this.leftOnMachine.set(limits.perMachine);
    this.overrunsLeft = limits.overruns;
    this.lateReleasesLeft = limits.lateReleases;
    this.delayLeft = limits.totalDelay;
  }

  /** The greatest share of this step's overrun that the caps still allow. */
  room(place: number): number {
    return Math.min(1, this.overrunsLeft, this.leftOnMachine[this.network.machine[place]]);
  }

  settleOverrun(place: number, share: number): void {
    this.isOpen[place] = 0;
    if (share === 0) return;
    const machine = this.network.machine[place];
    this.extra[place] = share * this.network.overrun[place];
    this.overrunsLeft = tidyBudget(this.overrunsLeft - share);
    this.leftOnMachine[machine] = tidyBudget(this.leftOnMachine[machine] - share);
  }

  /** How late this job can still be, if it takes all that is left. */
  latestDelay(job: number): number {
    if (!this.isCounted[job] && this.lateReleasesLeft < 1) return this.delay[job];
    return Math.min(this.mostDelay[job], this.delay[job] + this.delayLeft);
  }

  /** Narrows a job's delay; it counts as late unless `most` is 0. */
  narrowDelay(job: number, least: number, most: number): void {
    if (most > 0 && !this.isCounted[job]) {
      this.isCounted[job] = 1;
      this.lateReleasesLeft--;
    }
    this.delayLeft = Math.max(0, this.delayLeft - (least - this.delay[job]));
    this.delay[job] = least;
    this.mostDelay[job] = most;
  }
}

import type { Blame } from './blame.ts';
import type { Choice } from './ladder.ts';
import type { StepNetwork } from './network.ts';
import type { Trial } from './trial.ts';

/** Delays are not told apart more finely than this many minutes. */
const FINEST_DELAY = 1e-4;

/** A set of outcomes: those of `parent` in which `event` lies from `least` to `most` (a share, or minutes of delay). */
export interface Branch {
  parent?: Branch;
  /** The listed outcome that the root stands for. */
  listed?: Float64Array;
  event: number;
  least: number;
  most: number;
}

export function rootBranch(listed?: Float64Array): Branch {
  return { listed, event: -1, least: 0, most: 0 };
}

/** Splits the outcomes in two or three where the jobs' own worst paths ask for more than a budget holds. */
export class Branching {
  /** Whether some worst outcome has at most one delay that is neither nil nor whole. */
  delaysAtCorners = true;
  private readonly network: StepNetwork;
  private readonly choices: Choice[];

  constructor(network: StepNetwork, choices: Choice[]) {
    this.network = network;
    this.choices = choices;
  }

  /** Makes `trial` hold what the branch has settled. */
  enter(trial: Trial, branch: Branch): void {
    if (!branch.parent) return trial.reset(branch.listed);
    this.enter(trial, branch.parent);
    const job = branch.event - this.network.capacity;
    if (job < 0) trial.settleOverrun(branch.event, branch.most);
    else trial.narrowDelay(job, branch.least, branch.most);
  }

  /** The branches of the most harmful undecided event that competes with `shortfall`. `trial` must hold `parent`. */
  split(parent: Branch, trial: Trial, blame: Blame, shortfall: number, isPlantShort: boolean): Branch[] {
    const { capacity, machine } = this.network;
    for (const event of blame.events) {
      if (event < capacity !== shortfall < capacity) continue;
      if (event < capacity && !isPlantShort && machine[event] !== machine[shortfall]) continue;
      const ranges = event < capacity ? this.overrunRanges(event, trial) : this.delayRanges(event - capacity, trial);
      if (ranges.length > 0) return ranges.map(([least, most]) => ({ parent, event, least, most }));
    }
    return [];
  }

  private overrunRanges(place: number, trial: Trial): number[][] {
    const lefts = [trial.overrunsLeft, trial.leftOnMachine[this.network.machine[place]]];
    const isNested = lefts.every(Number.isFinite);
    const isCorner = (share: number): boolean =>
      share % 1 === 0 || isNested || Math.abs((Math.min(...lefts) % 1) - share) < 1e-8;
    return this.choices
      .filter(({ share }) => share <= trial.room(place) && isCorner(share))
      .map(({ share }) => [share, share]);
  }

  private delayRanges(job: number, trial: Trial): number[][] {
    const least = trial.delay[job];
    const most = trial.latestDelay(job);
    if (trial.isCounted[job]) {
      const middle = (least + most) / 2;
      return this.delaysAtCorners || most - least < FINEST_DELAY
        ? []
        : [
            [middle, most],
            [least, middle],
          ];
    }
    const ranges = [[0, 0]];
    const isShared = trial.delayLeft < Infinity;
    if (most === trial.mostDelay[job] && (this.delaysAtCorners || !isShared)) ranges.push([most, most]);
    // At a corner, one job takes what the whole delays leave.
    const hasRemainder = trial.isCounted.some(
      (counted, other) => counted && trial.delay[other] < trial.mostDelay[other],
    );
    if (isShared && !(this.delaysAtCorners && hasRemainder)) ranges.push([0, most]);
    return ranges;
  }
}

import { commonStep } from '../../algorithms/common-step.ts';
import type { ModelLender } from '../../milp/index.ts';
import { familiesOf, type Times, type Wheel, type WheelModel } from '../../recourse/wheel/model.ts';
import { type Repairer, repairerOf } from '../../recourse/wheel/repairer.ts';
import { isExact, worstCycle, type WorstCycle } from '../../recourse/wheel/worst-case.ts';
import type { Budget, MethodContext } from '../method.ts';

const MOST_REMEMBERED = 48;

/** Values wheels, and remembers the outcomes that defeated earlier ones, as they mostly defeat the next one too. */
export class WheelJudge {
  /** Whether every wheel that was dismissed so far was proved no better than its cutoff. */
  private isSound = true;
  /** Every worst time is a multiple of this; 0 if there is no such step. */
  private readonly step: number;
  private readonly remembered: Times[];
  private readonly repairer: Repairer;
  private readonly model: WheelModel;
  private readonly lend: ModelLender | undefined;
  private readonly context: MethodContext;

  constructor(model: WheelModel, lend: ModelLender | undefined, context: MethodContext) {
    this.model = model;
    this.lend = lend;
    this.context = context;
    this.repairer = repairerOf(model);
    this.step = model.isPartial ? 0 : commonStep(model.nominal, model.overruns, ...model.outcomes);
    this.remembered = model.outcomes.length > 0 ? [...model.outcomes] : [model.nominal];
  }

  get hasProvedAll(): boolean {
    return this.isSound && !this.repairer.isTruncated;
  }

  /** What a wheel must stay below to count as better than the best. */
  get target(): number {
    const best = this.context.bestValue() * (1 - 1e-8) - 1e-9;
    return this.step > 0 ? Math.min(best, (Math.ceil(best / this.step) - 0.9) * this.step) : best;
  }

  /** The worst time over the remembered outcomes, which is at most the true one; Infinity if it reaches `cutoff`. */
  estimate(wheel: Wheel, cutoff: number): number {
    const { remembered, repairer } = this;
    repairer.use(wheel);
    let worst = 0;
    for (let rank = 0; rank < remembered.length; rank++) {
      const times = remembered[rank];
      if (rank > 0 && repairer.shortest(times, worst, true) < Infinity) continue;
      worst = Math.max(worst, repairer.shortest(times, cutoff));
      remembered.copyWithin(1, 0, rank)[0] = times;
      if (worst === Infinity) break;
    }
    return worst;
  }

  /** Values the wheel until it reaches `cutoff`, and offers it if it is the best so far. */
  appraise(wheel: Wheel, budget: Budget, cutoff = this.target): WorstCycle {
    const { model, context, remembered } = this;
    const worst = worstCycle(model, wheel, this.repairer, this.lend, { cutoff, budget });
    if (model.outcomes.length === 0 && remembered.unshift(worst.times) > MOST_REMEMBERED) remembered.pop();
    if (worst.low < cutoff && !isExact(worst)) this.isSound = false;
    if (worst.high <= context.bestValue()) {
      const certainty = isExact(worst) ? 'exact' : 'guarantee';
      context.offer({ decision: { wheel: familiesOf(model, wheel) }, value: worst.high, certainty });
    }
    return worst;
  }

  /** Appraises the wheel unless a remembered outcome shows that it is not below `cutoff`. */
  consider(wheel: Wheel, budget: Budget, cutoff = this.target): void {
    if (this.estimate(wheel, cutoff) < Infinity) this.appraise(wheel, budget, cutoff);
  }
}

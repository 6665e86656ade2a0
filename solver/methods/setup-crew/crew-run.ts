import type { Problem } from '../../plan/problem.ts';
import { type Sequence, sequenceOfOperations } from '../../schedule/sequence.ts';
import type { Answer, MethodContext } from '../method.ts';
import { type CrewShape, crewShapeOf } from './shape.ts';
import { type CrewOrder, type CrewShop, type Incumbent, type TimedOrder, timeOrder } from './shop.ts';

/** Joins a search on a crew shop to the run: its orders become offers, and the run's best answer its incumbent. */
export class CrewRun implements Incumbent {
  readonly shop: CrewShop;
  private readonly problem: Problem;
  private readonly context: MethodContext;
  private readonly shape: CrewShape;
  private order: TimedOrder | undefined;
  private answerRead: Answer | undefined;

  constructor(problem: Problem, context: MethodContext) {
    this.problem = problem;
    this.context = context;
    this.shape = crewShapeOf(problem) as CrewShape;
    this.shop = this.shape.shop;
  }

  best(): TimedOrder | undefined {
    const answer = this.context.best();
    if (answer !== this.answerRead && answer?.sequence) this.keepIfBest(this.orderOf(answer.sequence));
    this.answerRead = answer;
    return this.order;
  }

  makespan(): number {
    const own = this.best()?.makespan ?? Infinity;
    const { exactIn } = this.shape;
    // The engine chooses servers with more care than `timeOrder`, so the answer itself may be shorter still.
    return exactIn && this.answerRead ? Math.min(own, exactIn.worked(this.problem.now, this.answerRead.value)) : own;
  }

  offer(order: CrewOrder): void {
    if (!this.keepIfBest(order)) return;
    const { open, operations } = this.problem;
    const machineOf = Int32Array.from(operations, ({ actual }) => actual?.machine.index ?? 0);
    const indices = order.jobs.map((job) => open[job].index);
    indices.forEach((operation, position) => {
      const eligible = operations[operation].machines;
      machineOf[operation] = (eligible.find(({ index }) => index === order.machines[position]) ?? eligible[0]).index;
    });
    this.context.offer({ sequence: sequenceOfOperations(this.problem, indices, machineOf) });
  }

  /** Offers constructed orders while there is time, and at least one. */
  offerAll(orders: Iterable<CrewOrder>): void {
    for (const order of orders) {
      this.offer(order);
      if (this.context.expired()) return;
    }
  }

  /** States a bound on the shop's makespan. It counts only where the shop is the plan. */
  raiseBound(makespan: number): void {
    const { exactIn } = this.shape;
    if (exactIn && makespan < Infinity) this.context.raiseBound(exactIn.earliestEnd(this.problem.now, makespan));
  }

  private keepIfBest(order: CrewOrder): boolean {
    const timed = timeOrder(this.shop, order);
    if (!(timed.makespan < (this.order?.makespan ?? Infinity))) return false;
    this.order = timed;
    return true;
  }

  private orderOf({ order, machineOf }: Sequence): CrewOrder {
    const { open } = this.problem;
    const jobOfSetup = new Map(open.map((operation, job) => [operation.setupStep, job]));
    const jobs = Array.from(order).flatMap((step) => jobOfSetup.get(step) ?? []);
    return { jobs, machines: jobs.map((job) => machineOf[open[job].index]) };
  }
}

/** The part of the time that a crew search deserves: nearly all where the shop is the plan, less where it is a start. */
export function searchShare(problem: Problem): number {
  if (crewShapeOf(problem)?.exactIn) return 0.92;
  return ['makespan', 'setupTime', 'missChance'].includes(problem.goal.measure) ? 0.3 : 0.05;
}

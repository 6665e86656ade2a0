import type { Problem } from '../../plan/problem.ts';
import type { Certainty } from '../../plan/result.ts';
import { lanesOfList } from '../../recourse/dispatch/list.ts';
import type { DispatchModel } from '../../recourse/dispatch/model.ts';
import { decisionOfPolicy, nominalLanes, type Policy, worstEndOf } from '../../recourse/dispatch/policy.ts';
import { dispatchShapeOf, type DispatchShape } from '../../recourse/dispatch/shape.ts';
import { sequenceOfOperations } from '../../schedule/sequence.ts';
import type { MethodContext } from '../method.ts';

/** The run as the dispatch searches see it: in the model's numbers, and in working minutes from now. */
export class Desk {
  readonly model: DispatchModel;
  readonly context: MethodContext;
  private readonly problem: Problem;
  private readonly shape: DispatchShape;

  constructor(problem: Problem, context: MethodContext) {
    this.problem = problem;
    this.context = context;
    this.shape = dispatchShapeOf(problem);
    this.model = this.shape.model;
  }

  get best(): number {
    return this.shape.workUntil(this.context.bestValue());
  }

  get bound(): number {
    return this.shape.workUntil(Math.max(this.problem.now, this.context.bound()));
  }

  raiseBound(work: number): void {
    if (work > -Infinity) this.context.raiseBound(this.shape.instantOf(Math.min(work, this.best)));
  }

  /** Only a list under a budget needs its `promise` told. */
  offer(policy: Policy, promise = worstEndOf(this.model, policy)!, certainty: Certainty = 'exact'): void {
    const { problem, shape } = this;
    const machineOf = problem.operations.map(({ machines }) => machines[0].index);
    const order = nominalLanes(this.model, policy).flatMap((jobs, machine) => {
      const open = jobs.map((job) => shape.operations[job]).filter(({ actual }) => !actual);
      for (const { index } of open) machineOf[index] = shape.machines[machine].index;
      return open.map(({ index }) => index);
    });
    const sequence = sequenceOfOperations(problem, order, machineOf);
    this.context.offer({
      sequence,
      decision: decisionOfPolicy(shape, policy),
      value: shape.instantOf(promise),
      certainty,
    });
  }

  /** Offers a list in the form that the goal asks for. */
  offerList(list: number[], promise: number, certainty: Certainty): void {
    const { outcomes, machines } = this.model;
    if (outcomes.length === 0 || this.problem.goal.recourse.dispatch === 'list')
      this.offer({ list }, promise, certainty);
    else this.offer({ playbook: outcomes.map((durations) => lanesOfList(list, durations, machines)) });
  }
}

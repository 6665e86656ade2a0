import { type BoolVar, CpModel, type IntVar } from 'or-tools-wasm/cp-sat';
import type { Sequence } from '../../solver/schedule/sequence.ts';
import type { Timeline } from '../../solver/schedule/timeline.ts';

/** Turns the values of a solution back into decisions. */
export type Reader = (valueOf: (variable: IntVar) => number) => Sequence;

/** Each node's successors are cut to this many, plus the start's: with all pairs, presolve outlasts the time limit. */
const CHEAPEST_SUCCESSORS = 12;
const MOST_NODES_FOR_ALL_PAIRS = 40;

/** A makespan model in which every variable has the value of a timed start as its hint. Times are in whole steps. */
export class HintedModel extends CpModel {
  readonly start: Timeline;
  readonly makespan: IntVar;
  readonly horizon: number;
  private readonly step: number;

  constructor(start: Timeline, step: number) {
    super();
    this.start = start;
    this.step = step;
    this.horizon = this.steps(start.measures.makespan);
    this.makespan = this.time(start.measures.makespan);
    this.minimize(this.makespan);
  }

  steps(minutes: number): number {
    return Math.round(minutes / this.step);
  }

  time(minutesAtStart: number, most = this.horizon): IntVar {
    const variable = this.newIntVar(0, most);
    this.addHint(variable, this.steps(minutesAtStart));
    return variable;
  }

  choice(holdsAtStart: boolean): BoolVar {
    const variable = this.newBoolVar();
    this.addHint(variable, holdsAtStart);
    return variable;
  }
}

export function likelySuccessors<Node>(
  candidates: Node[],
  cost: (node: Node) => number,
  atStart: Node | undefined,
): Node[] {
  const allowed = candidates.filter((node) => cost(node) < Infinity).sort((one, other) => cost(one) - cost(other));
  if (candidates.length <= MOST_NODES_FOR_ALL_PAIRS) return allowed;
  return allowed.filter((node, place) => place < CHEAPEST_SUCCESSORS || node === atStart);
}

/** Names the identical machines for spans of which no more overlap than there are machines. */
export function dealMachines(spans: { start: number; end: number }[], machineCount: number): number[] {
  const free = new Array<number>(machineCount).fill(0);
  const machineOf: number[] = [];
  for (const span of [...spans.keys()].sort((one, other) => spans[one].start - spans[other].start)) {
    machineOf[span] = free.indexOf(Math.min(...free));
    free[machineOf[span]] = spans[span].end;
  }
  return machineOf;
}

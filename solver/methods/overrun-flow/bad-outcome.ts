import { weightedCompletion, type FlowLine } from '../../risk/worst-line-completion.ts';
import type { WorstCase } from '../common/uncertain/order-search.ts';

/**
 * A bad outcome for an order, quickly; it need not be the worst. From the given times it finds the critical paths,
 * puts the overruns where they carry the most weight, and repeats while that raises the cost.
 */
export function badOutcome(line: FlowLine, order: Int32Array, start: Float64Array): WorstCase<Float64Array> {
  const { nominal, overrun, budget } = line;
  const ends = new Float64Array(line.machines);
  let worst = { value: -Infinity, scenario: start };
  for (;;) {
    const harm = carriedWeights(line, order, worst.scenario).map((weight, operation) => weight * overrun[operation]);
    const threshold = budget < harm.length ? harm.toSorted()[harm.length - 1 - budget] : -1;
    const times = nominal.map((time, operation) => (harm[operation] > threshold ? time + overrun[operation] : time));
    const value = weightedCompletion(line, order, times, ends);
    if (value <= worst.value) return worst;
    worst = { value, scenario: times };
  }
}

/** By operation: the weight of the jobs whose critical path runs through it. */
function carriedWeights({ machines, weight }: FlowLine, order: Int32Array, times: Float64Array): Float64Array {
  const ends = new Float64Array(times.length);
  const criticalBefore = new Int32Array(times.length);
  for (let position = 0; position < order.length; position++) {
    for (let machine = 0; machine < machines; machine++) {
      const operation = order[position] * machines + machine;
      const onMachine = position > 0 ? order[position - 1] * machines + machine : -1;
      const before =
        machine > 0 && (onMachine < 0 || ends[operation - 1] > ends[onMachine]) ? operation - 1 : onMachine;
      criticalBefore[operation] = before;
      ends[operation] = (before < 0 ? 0 : ends[before]) + times[operation];
    }
  }
  const carried = new Float64Array(times.length);
  for (let position = order.length - 1; position >= 0; position--) {
    const first = order[position] * machines;
    carried[first + machines - 1] += weight[order[position]];
    for (let operation = first + machines - 1; operation >= first; operation--) {
      if (criticalBefore[operation] >= 0) carried[criticalBefore[operation]] += carried[operation];
    }
  }
  return carried;
}

import { sumOf } from '../../algorithms/arrays.ts';
import { timesUnder } from '../../algorithms/budget.ts';
import { LineAdversary, timesWith, weightedCompletion, type FlowLine } from '../../risk/worst-line-completion.ts';
import { smithBound } from '../overrun-completion/smith-bound.ts';
import { smithOrder } from '../overrun-completion/worst-case.ts';
import { improveOrder, type OrderGame } from '../common/uncertain/order-search.ts';
import type { Search } from '../common/uncertain/search.ts';
import { badOutcome } from './bad-outcome.ts';
import { searchLinePrefixes } from './prefix-search.ts';
import { fitsSpineBound, SpineBound } from './spine-bound.ts';

export function proveLine(line: FlowLine, search: Search<Int32Array>): void {
  search.during(0.1, () => boundByMachines(line, search));
  if (!fitsSpineBound(line)) return;
  const game = gameOf(line, search);
  search.during(0.1, () => improveOrder(game, firstOrder(line), search, 20));
  const spine = new SpineBound(line);
  if (!spine.tabulate(() => search.expired())) return;

  function judge(order: Int32Array): Float64Array | undefined {
    const bad = game.worstCase(order)!;
    if (bad.value > search.cutoff) return bad.scenario;
    const worst = game.certify(order)!;
    search.offer(order, worst.value, worst.certainty);
    return worst.certainty === 'exact' ? worst.scenario : undefined;
  }
  searchLinePrefixes(line, spine, judge, search);
}

export function improveLine(line: FlowLine, search: Search<Int32Array>): void {
  const game = gameOf(line, search);
  // A descent that the clock cuts short must leave time to value its order.
  search.during(0.5, () => improveOrder(game, firstOrder(line), search, 10));
  while (!search.expired()) improveOrder(game, search.best() ?? firstOrder(line), search, 100);
}

function evenTimes(line: FlowLine): Float64Array {
  return timesUnder(
    line,
    line.nominal.map(() => Math.min(1, line.budget / line.nominal.length)),
  );
}

export function firstOrder(line: FlowLine): Int32Array {
  const { machines, weight } = line;
  const times = evenTimes(line);
  return smithOrder(
    weight.map((_, job) => sumOf(times.subarray(job * machines, (job + 1) * machines))),
    weight,
  );
}

function gameOf(line: FlowLine, search: Search<Int32Array>): Required<OrderGame<Float64Array>> {
  const adversary = new LineAdversary(line);
  const ends = new Float64Array(line.machines);
  const starts = [
    evenTimes(line),
    timesUnder(
      line,
      line.nominal.map(() => 1),
    ),
    line.nominal,
  ];
  return {
    reach: 30,
    costIn: (order, times) => weightedCompletion(line, order, times, ends),
    worstCase(order) {
      const found = starts.map((start) => badOutcome(line, order, start));
      return found.reduce((worst, bad) => (bad.value > worst.value ? bad : worst));
    },
    certify(order) {
      const { value, exact, overrunning } = adversary.worstCase(order, () => search.secondsLeft() < 0.3);
      starts[2] = timesWith(line, overrunning);
      return { value, scenario: starts[2], certainty: exact ? 'exact' : 'guarantee' };
    },
  };
}

/** Each machine alone, with all the overruns, between the shortest way to it and each job's way from it. */
function boundByMachines({ machines, nominal, overrun, weight, budget }: FlowLine, search: Search<Int32Array>): void {
  for (let machine = 0; machine < machines; machine++) {
    const onMachine = (times: Float64Array): Float64Array => weight.map((_, job) => times[job * machines + machine]);
    const heads = weight.map((_, job) => sumOf(nominal.subarray(job * machines, job * machines + machine)));
    const tails = weight.map(
      (own, job) => own * sumOf(nominal.subarray(job * machines + machine + 1, (job + 1) * machines)),
    );
    const queue = { nominal: onMachine(nominal), overrun: onMachine(overrun), weight, budget };
    const { bound } = smithBound(queue, 100, () => search.expired());
    search.raiseBound(Math.min(...heads) * sumOf(weight) + bound + sumOf(tails));
  }
}

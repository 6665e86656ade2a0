import { NONE, type Operation, type Problem } from '../plan/problem.ts';
import type { NominalMeasure } from '../plan/schema.ts';
import { compareRanks } from '../run/standing.ts';
import { Timeline } from '../schedule/timeline.ts';
import { isWellFormed } from '../schedule/well-formed.ts';

/**
 * Calls `visit` with a timeline for every valid choice of machines, machine orders, servers, server orders and
 * crews, at least once each. It prunes nothing by value: keep to four or five operations.
 */
export function forEverySchedule(problem: Problem, visit: (timeline: Timeline) => void) {
  const timeline = new Timeline(problem);
  const { state, machineOf, serverOf, crewOf } = timeline;
  const order: number[] = [];
  const placed = new Set<number>();
  const holder: (Operation | undefined)[] = problem.machines.map(() => undefined);
  const seen = new Set<string>();
  /** The steps that each machine, each server and the pool have had: equal histories have equal futures. */
  const histories = new Map<string, string>();

  const attempt = (step: number, place: () => void, machine: number, next: Operation | undefined) => {
    const [snapshot, held] = [state.snapshot(), holder[machine]];
    place();
    const isRun = step < problem.operations.length;
    const others = isRun ? (crewOf[step] ? ['pool'] : []) : serverOf[step] === NONE ? [] : [`s${serverOf[step]}`];
    const before = [`m${machine}`, ...others].map((key) => [key, histories.get(key) ?? '']);
    for (const [key, history] of before) histories.set(key, `${history} ${step}${isRun ? `x${crewOf[step]}` : ''}`);
    const signature = [...histories]
      .filter(([, history]) => history)
      .sort()
      .join();
    if (timeline.violation === 0 && !seen.has(signature)) {
      seen.add(signature);
      holder[machine] = next;
      order.push(step);
      placed.add(step);
      extend();
      placed.delete(step);
      order.pop();
      holder[machine] = held;
    }
    for (const [key, history] of before) histories.set(key, history);
    state.restore(snapshot);
  };

  const extend = () => {
    const waiting = problem.open.filter((operation) => !placed.has(operation.index));
    if (waiting.length === 0) {
      const sequence = { order: Int32Array.from(order), machineOf, serverOf, crewOf };
      if (isWellFormed(problem, sequence)) visit(timeline.time(sequence));
    }
    for (const operation of waiting) {
      const isSetUp = placed.has(operation.setupStep);
      if (isSetUp && operation.predecessors.some((one) => !one.actual && !placed.has(one.index))) continue;
      for (const machine of operation.machines) {
        if (holder[machine.index] !== (isSetUp ? operation : undefined)) continue;
        const loads = operation.loads.filter((load) => !placed.has(load.step));
        for (const server of machine.servers.length > 0 ? machine.servers.map((one) => one.index) : [NONE]) {
          if (!isSetUp) {
            attempt(
              operation.setupStep,
              () => timeline.placeSetup(operation, machine, server),
              machine.index,
              operation,
            );
          }
          for (const load of isSetUp ? loads : []) {
            attempt(load.step, () => timeline.placeLoad(operation, load, machine, server), machine.index, operation);
          }
        }
        if (!isSetUp || loads.length > 0) continue;
        for (let crew = 1; crew <= (operation.durationByWorkers?.length ?? 1); crew++) {
          attempt(operation.index, () => timeline.placeRun(operation, machine, crew), machine.index, undefined);
        }
      }
    }
  };
  extend();
}

/** The best value and tie-breakers of any schedule, or undefined if there is none. `valueOf` is nominal by default. */
export function bruteForce(
  problem: Problem,
  valueOf = (timeline: Timeline) => timeline.measures[problem.goal.measure as NominalMeasure],
) {
  let best: number[] | undefined;
  forEverySchedule(problem, (timeline) => {
    const rank = [valueOf(timeline), ...problem.goal.then.map((measure) => timeline.measures[measure])];
    if (!best || compareRanks(rank, best) < 0) best = rank;
  });
  return best;
}

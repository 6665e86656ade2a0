import { EPSILON, valueTolerance } from '../../time/tolerance.ts';
import type { MethodContext } from '../method.ts';
import type { Timetable } from './timetable.ts';

const NODES_PER_CLOCK_CHECK = 512;
const MOST_REMEMBERED = 400_000;

/** The least that the measure can come to, once the operations for which `isOpen` holds are placed as well. */
export function boundOnValue(timetable: Timetable, isOpen: (operation: number) => boolean): number {
  const { problem, levels, levelCount, reach } = timetable;
  const { measure } = problem.goal;
  const work = new Float64Array(levelCount);
  let value = timetable.value;
  for (const { index, machines, job, isLast } of problem.open) {
    if (!isOpen(index)) continue;
    let end = Infinity;
    for (const machine of machines)
      end = Math.min(end, timetable.earliestStart(index, machine.index) + levels[index][machine.index].at(-1)!);
    // Successors come later in `open`, and read this as their predecessor's end.
    timetable.end[index] = end;
    levels[index][machines[0].index].forEach((_, level) => {
      work[level] += machines.reduce(
        (least, machine) => Math.min(least, levels[index][machine.index][level]),
        Infinity,
      );
    });
    if (measure === 'makespan') value = Math.max(value, end);
    else if (isLast && measure === 'completion') value += job.weight * end;
    else if (isLast && end > job.due + EPSILON && measure !== 'setupTime')
      value += job.weight * (measure === 'tardiness' ? end - job.due : 1);
  }
  if (measure !== 'makespan') return value;
  work.forEach((total, level) => {
    const held = problem.machines.reduce((sum, { index }) => sum + reach[index * levelCount + level], 0);
    if (total > 0) value = Math.max(value, (held + total) / problem.machines.length);
  });
  return value;
}

/**
 * Tries every order and choice of machines that could beat the best value. Of two ways to place the same operations,
 * one that is nowhere earlier or cheaper is skipped. Returns whether it finished.
 */
export function searchAllOrders(timetable: Timetable, context: MethodContext): boolean {
  const { operations } = timetable.problem;
  const order: number[] = [];
  const visited = new Map<number, number[][]>();
  let remembered = 0;
  let nodes = 0;
  let stopped = false;
  let best = context.bestValue();

  function isDominated(placed: number): boolean {
    const awaited = operations.filter(
      ({ index, successors }) => placed & (1 << index) && successors.some((next) => !(placed & (1 << next.index))),
    );
    const state = [timetable.value, ...timetable.reach, ...awaited.map(({ index }) => timetable.end[index])];
    const earlier = visited.get(placed) ?? [];
    if (earlier.some((other) => other.every((field, place) => field <= state[place]))) return true;
    if (remembered++ < MOST_REMEMBERED) earlier.push(state);
    visited.set(placed, earlier);
    return false;
  }

  function search(placed: number): void {
    if (++nodes % NODES_PER_CLOCK_CHECK === 0) {
      stopped = context.expired();
      best = Math.min(best, context.bestValue());
    }
    const isOpen = (operation: number): boolean => !(placed & (1 << operation));
    const cutoff = best < Infinity ? best - valueTolerance(best) / 10 : best;
    if (timetable.missedPins > 0 || boundOnValue(timetable, isOpen) >= cutoff || isDominated(placed)) return;
    if (order.length === operations.length) {
      best = timetable.value;
      context.offer(timetable.offerOf(order));
      return;
    }
    const reach = timetable.reach.slice();
    const measures = { ...timetable.measures };
    for (const { index, machines, predecessors } of operations) {
      if (!isOpen(index) || predecessors.some((earlier) => isOpen(earlier.index))) continue;
      for (const machine of machines) {
        if (stopped) return;
        order.push(index);
        timetable.place(index, machine.index);
        search(placed | (1 << index));
        order.pop();
        timetable.reach.set(reach);
        timetable.missedPins = 0;
        Object.assign(timetable.measures, measures);
      }
    }
  }

  timetable.clear();
  search(0);
  return !stopped;
}

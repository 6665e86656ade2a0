import { compareRanks } from '../../run/standing.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { MethodContext } from '../method.ts';
import type { Arrangement } from './arrange.ts';
import type { Timetable } from './timetable.ts';

const PLACEMENTS_PER_ROUND = 20_000;
const FIRST_MOVES_PER_OPERATION = 300;
/** Temperatures, in typical worsenings of a move. */
const HOT = 0.2;
const COLD = 0.005;
/** How far most moves carry an operation. */
const NEARBY = 12;
const TIE_WEIGHT = 0.01;

/** Anneals the order of the operations and their machines, for timetables with more rules than a packing knows. */
export function annealOrder(timetable: Timetable, { order, machineOf }: Arrangement, context: MethodContext): void {
  const { random } = context;
  const { operations, machines, goal, jobs } = timetable.problem;
  const { measures } = timetable;
  const count = order.length;
  const movesPerRound = Math.ceil(PLACEMENTS_PER_ROUND / count);
  const pinWeight = 10 * jobs.reduce((total, job) => total + job.weight, 1);

  function score(): number {
    timetable.time(order, machineOf);
    let total = timetable.value + pinWeight * timetable.missedPins;
    for (const measure of goal.then) total += (TIE_WEIGHT / count) * measures[measure];
    // These two measures are flat: most moves leave them as they are.
    if (goal.measure === 'lateJobs') total += (TIE_WEIGHT / count) * measures.tardiness;
    if (goal.measure === 'makespan' && machines.length > 1) {
      for (let machine = 1; machine <= machines.length; machine++)
        total += timetable.reach[machine * timetable.levelCount - 1] / machines.length;
    }
    return total;
  }

  function offerIfBest(): void {
    const best = context.best();
    if (timetable.missedPins > 0 || (best && timetable.value > best.value)) return;
    const rank = [timetable.value, ...goal.then.map((measure) => measures[measure])];
    if (!best || compareRanks(rank, best.rank) < 0) context.offer(timetable.offerOf(order));
  }

  /** Whether the operation at `from` may pass those up to `to`, given who waits for whom. */
  function mayPass(from: number, to: number): boolean {
    const { predecessors, successors } = operations[order[from]];
    return (to < from ? predecessors : successors).every(({ index }) =>
      to < from ? order.indexOf(index) < to : order.indexOf(index) > to,
    );
  }

  function rearrange(from: number, to: number, swap: boolean): void {
    const operation = order[from];
    if (swap) order[from] = order[to];
    else if (from < to) order.copyWithin(from, from + 1, to + 1);
    else order.copyWithin(to + 1, to, from);
    order[to] = operation;
  }

  let current = score();
  let typicalWorsening = 0;
  function tryMove(heat: number): void {
    const from = random.below(count);
    const to = random.chance(0.5)
      ? random.below(count)
      : random.integer(Math.max(0, from - NEARBY), Math.min(count - 1, from + NEARBY));
    const swap = random.chance(0.5);
    if (!mayPass(from, to) || (swap && !mayPass(to, from))) return;
    const moved = order[from];
    const other = order[to];
    const movedMachine = machineOf[moved];
    const otherMachine = machineOf[other];
    const joinsOther = timetable.levels[moved][otherMachine] && random.chance(0.8);
    machineOf[moved] = joinsOther ? otherMachine : random.pick(operations[moved].machines).index;
    if (swap && joinsOther && timetable.levels[other][movedMachine]) machineOf[other] = movedMachine;
    rearrange(from, to, swap);

    const worsening = score() - current;
    // A running median, which a few huge worsenings do not sway.
    if (worsening > 1e-9 && timetable.missedPins === 0)
      typicalWorsening = typicalWorsening * (worsening > typicalWorsening ? 1.01 : 0.99) || worsening;
    offerIfBest();
    if (worsening <= allowedWorsening(heat * typicalWorsening, random)) {
      current += worsening;
      return;
    }
    rearrange(to, from, swap);
    machineOf[other] = otherMachine;
    machineOf[moved] = movedMachine;
  }

  offerIfBest();
  for (let rounds = Math.ceil((FIRST_MOVES_PER_OPERATION * count) / movesPerRound); count > 0; rounds *= 2) {
    const began = context.progress();
    for (let round = 0; round < rounds; round++) {
      // A cooling that the time does not suffice for is hurried.
      const progress = Math.max(round / rounds, (context.progress() - began) / (1 - began) || 0);
      const heat = temperatureAt(HOT / Math.sqrt(Math.max(1, count / 20)), COLD, progress);
      for (let move = 0; move < movesPerRound; move++) tryMove(heat);
      if (context.expired()) return;
    }
  }
}

import { NONE, type Operation } from '../../plan/problem.ts';
import type { Random } from '../random.ts';
import type { Scale } from '../scale.ts';
import { Neighbours } from './neighbours.ts';
import { endOfHold, holdsNext, mayRunOn, nodeBefore } from './places.ts';
import type { WorkingSchedule } from './working-schedule.ts';

/** Consecutive operations of one lane. */
interface Stretch {
  first: number;
  last: number;
}

/** Moves and exchanges of single operations, family runs and lane ends. Each tells whether it changed the lanes. */
export class StretchMoves {
  private readonly schedule: WorkingSchedule;
  private readonly random: Random;
  private readonly scale: Scale;
  private readonly neighbours: Neighbours;
  private readonly moved: Stretch = { first: 0, last: 0 };
  private readonly other: Stretch = { first: 0, last: 0 };

  constructor(schedule: WorkingSchedule, scale: Scale, random: Random) {
    this.schedule = schedule;
    this.scale = scale;
    this.random = random;
    this.neighbours = new Neighbours(schedule.problem);
  }

  relocate(operation: Operation): boolean {
    const { moved, random, schedule } = this;
    this.growAround(operation.index, moved);
    let after = random.chance(0.5) ? this.cheapPlace(moved) : NONE;
    if (after === NONE) after = this.timelyPlace(operation);
    after = endOfHold(schedule, after);
    if (after === schedule.lanes.previous[moved.first] || this.contains(moved, after)) return false;
    if (!this.mayGoBehind(moved, after)) return false;
    schedule.lanes.relocate(moved.first, moved.last, after);
    return true;
  }

  exchange(operation: Operation): boolean {
    const { moved, other, random } = this;
    const { lanes } = this.schedule;
    this.growAround(operation.index, moved);
    let after = random.chance(0.4) ? this.cheapPlace(moved) : NONE;
    if (after === NONE) after = this.timelyPlace(operation);
    if (lanes.isHead(lanes.next[after])) return false;
    this.growAround(lanes.next[after], other);
    if (this.contains(moved, other.first) || this.contains(other, moved.first)) return false;
    return this.trade(moved, other);
  }

  /** Two machines trade all that follows, from the operation on. */
  exchangeEnds(operation: Operation): boolean {
    const { moved, other, schedule } = this;
    const { lanes } = schedule;
    moved.first = moved.last = operation.index;
    let after = this.cheapPlace(moved);
    if (after === NONE) after = this.timelyPlace(operation);
    const machine = lanes.machineOf[operation.index];
    if (lanes.machineOf[after] === machine || lanes.isHead(lanes.next[after])) return false;
    if (holdsNext(schedule, after) || holdsNext(schedule, lanes.previous[operation.index])) return false;
    moved.last = lanes.previous[lanes.head(machine)];
    other.first = lanes.next[after];
    other.last = lanes.previous[lanes.head(lanes.machineOf[after])];
    return this.trade(moved, other);
  }

  /** Takes the operation, with those that have stayed behind it, back to where the earlier schedule had it. */
  returnHome({ index }: Operation): boolean {
    const { moved } = this;
    const { lanes, problem } = this.schedule;
    const { baseline } = problem;
    if (!baseline || !problem.machines[baseline.machineOf[index]]) return false;
    const before = baseline.previousOf[index];
    const after = before === NONE || problem.operations[before].actual ? lanes.head(baseline.machineOf[index]) : before;
    moved.first = moved.last = index;
    while (baseline.previousOf[lanes.next[moved.last]] === moved.last) moved.last = lanes.next[moved.last];
    if (after === lanes.previous[index] || this.contains(moved, after) || !this.mayGoBehind(moved, after)) return false;
    lanes.relocate(moved.first, moved.last, after);
    return true;
  }

  private trade(one: Stretch, other: Stretch): boolean {
    const { lanes } = this.schedule;
    const oneAfter = lanes.previous[one.first];
    const otherAfter = lanes.previous[other.first];
    if (!this.mayGoBehind(one, otherAfter) || !this.mayGoBehind(other, oneAfter)) return false;
    if (oneAfter === other.last) {
      lanes.relocate(one.first, one.last, otherAfter);
    } else {
      lanes.relocate(one.first, one.last, other.last);
      lanes.relocate(other.first, other.last, oneAfter);
    }
    return true;
  }

  /** The operation alone, its family's run or one side of that, or a few in a row. No held job is cut. */
  private growAround(node: number, stretch: Stretch): void {
    const { schedule, random } = this;
    const { lanes, problem } = schedule;
    const { next, previous } = lanes;
    const { family } = problem.operations[node];
    let first = node;
    let last = node;
    const kind = random.next();
    if (kind < 0.35) {
      if (kind < 0.28) while (this.isOfFamily(next[last], family)) last = next[last];
      if (kind > 0.07) while (this.isOfFamily(previous[first], family)) first = previous[first];
    } else if (kind < 0.5) {
      do last = lanes.isHead(next[last]) ? last : next[last];
      while (random.chance(0.6));
    }
    while (!lanes.isHead(previous[first]) && holdsNext(schedule, previous[first])) first = previous[first];
    stretch.first = first;
    stretch.last = endOfHold(schedule, last);
  }

  private isOfFamily(node: number, family: number): boolean {
    return !this.schedule.lanes.isHead(node) && this.schedule.problem.operations[node].family === family;
  }

  /** A node behind which the stretch gains a short changeover: the nearer in time of two draws. NONE if none is. */
  private cheapPlace({ first, last }: Stretch): number {
    const { random, neighbours } = this;
    const { problem, lanes, kept } = this.schedule;
    const side = random.chance(0.5) ? 'before' : 'after';
    const operation = problem.operations[side === 'before' ? first : last];
    const machine = problem.machines[lanes.machineOf[first]];
    const one = neighbours.draw(operation, machine, side, random);
    const other = neighbours.draw(operation, machine, side, random);
    if (one === NONE || other === NONE) return NONE;
    const time = kept.start[first];
    const isOneNearer = Math.abs(kept.start[one] - time) < Math.abs(kept.start[other] - time);
    const neighbour = isOneNearer && one !== operation.index ? one : other;
    const after = side === 'before' ? neighbour : lanes.previous[neighbour];
    return problem.operations[neighbour].family === operation.family ? after : this.endOfRun(after);
  }

  /** A node on an eligible machine, mostly near the operation's present time and between family runs. */
  private timelyPlace(operation: Operation): number {
    const { random, schedule, scale } = this;
    const { kept } = schedule;
    const reach = random.chance(0.7) ? 3 * scale.run : random.next() * scale.horizon * 2;
    let time = kept.start[operation.index] + random.uniform(-reach, reach);
    // Going before a predecessor's start, or after a successor's, pays only if they are taken along.
    const { predecessors, successors } = operation;
    if (!operation.job.sameMachine && random.chance(0.5)) {
      if (predecessors.length > 0) time = Math.max(time, kept.start[predecessors[0].index] + 1e-3);
      if (successors.length > 0) time = Math.min(time, kept.start[successors[0].index]);
    }
    const after = nodeBefore(schedule, random.pick(operation.machines).index, time);
    return random.chance(0.7) && !this.isOfFamily(after, operation.family) ? this.endOfRun(after) : after;
  }

  private endOfRun(node: number): number {
    const { lanes, problem } = this.schedule;
    if (lanes.isHead(node) || !problem.machines[lanes.machineOf[node]].table) return node;
    let last = node;
    while (this.isOfFamily(lanes.next[last], problem.operations[node].family)) last = lanes.next[last];
    return last;
  }

  private contains({ first, last }: Stretch, node: number): boolean {
    const { lanes, kept } = this.schedule;
    if (lanes.machineOf[node] !== lanes.machineOf[first]) return false;
    return kept.position[first] <= kept.position[node] && kept.position[node] <= kept.position[last];
  }

  private mayGoBehind({ first, last }: Stretch, after: number): boolean {
    const { lanes, problem } = this.schedule;
    if (lanes.machineOf[after] === lanes.machineOf[first]) return true;
    const machine = problem.machines[lanes.machineOf[after]];
    for (let node = first; node !== lanes.next[last]; node = lanes.next[node]) {
      if (!mayRunOn(problem.operations[node], machine)) return false;
    }
    return true;
  }
}

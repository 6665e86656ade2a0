import type { LoaderModel } from '../../../solver/methods/loader/model.ts';
import type { Random } from '../../../solver/search/random.ts';
import { descend } from './descent.ts';
import { construct, Decoder, type Solution } from './solution.ts';

// Belieres, Adulyasak and Cordeau's general variable neighbourhood search.

type Lanes = number[][];

function dealt(lanes: Lanes, machines: number[], random: Random): Lanes {
  const result = lanes.map((lane, machine) => (machines.includes(machine) ? [] : lane));
  for (const job of random.shuffle(machines.flatMap((machine) => lanes[machine])))
    result[random.pick(machines)].push(job);
  return result;
}

/** The five shakes of the machines' jobs in section 4.4. `machines` is in random order. */
const LANE_SHAKES: ((lanes: Lanes, machines: number[], random: Random) => Lanes)[] = [
  (lanes, [machine], random) => {
    const lane = lanes[machine];
    const [first, second = first] = random.shuffle([...lane.keys()]);
    return lane.length < 2 ? lanes : lanes.with(machine, lane.with(first, lane[second]).with(second, lane[first]));
  },
  (lanes, [source, host = source], random) => {
    const result = lanes.map((lane) => [...lane]);
    const moved = result[source].splice(random.below(result[source].length), 1);
    result[host].splice(random.below(result[host].length + 1), 0, ...moved);
    return result;
  },
  (lanes, machines, random) => dealt(lanes, machines.slice(0, 1), random),
  (lanes, machines, random) => dealt(lanes, machines.slice(0, 2), random),
  dealt,
];

/** Puts the loads from place `first` to `last` in a random order that keeps the precedences of the decoder's lanes. */
function reshuffled(decoder: Decoder, order: number[], first: number, last: number, random: Random): number[] {
  const { roundOf } = decoder.model;
  const open = Map.groupBy(order.slice(first, last + 1), (load) => roundOf[load]);
  const successor = new Map([...open.keys()].map((round) => [decoder.previousRound[round], round]));
  const ready = [...open].flatMap(([round, loads]) => (open.has(decoder.previousRound[round]) ? [] : loads));
  const result = order.slice();
  for (let place = first; place <= last; place++) {
    [result[place]] = ready.splice(random.below(ready.length), 1);
    const round = roundOf[result[place]];
    open.get(round)!.pop();
    if (open.get(round)!.length === 0 && successor.has(round)) ready.push(...open.get(successor.get(round)!)!);
  }
  return result;
}

/** The first and last places whose loads are out of turn under the decoder's lanes. */
function disorder(decoder: Decoder, lanes: Lanes, order: number[]): [first: number, last: number] {
  const turnOf = new Map(lanes.flatMap((lane) => lane.map((job, turn) => [job, turn])));
  const scan = (places: number[], direction: number): number | undefined => {
    const extreme = lanes.map(() => -Infinity);
    return places.reduce((found: number | undefined, place) => {
      const [machine, turn] = [decoder.machineOf(order[place]), direction * turnOf.get(decoder.jobOf(order[place]))!];
      // Jobs that now share a machine may also interleave.
      const isOut = turn < extreme[machine];
      extreme[machine] = Math.max(extreme[machine], turn);
      return isOut ? place : found;
    }, undefined);
  };
  return [scan([...order.keys()].reverse(), -1) ?? 0, scan([...order.keys()], 1) ?? -1];
}

function shake(decoder: Decoder, { lanes, order }: Solution, strength: number, random: Random): Solution {
  const shaken = strength === 0 ? lanes : LANE_SHAKES[strength - 1](lanes, random.shuffle([...lanes.keys()]), random);
  decoder.setLanes(shaken);
  const places = [random.below(order.length), random.below(order.length)];
  const [first, last] = strength === 0 ? places.sort((one, other) => one - other) : disorder(decoder, shaken, order);
  return decoder.solution(shaken, reshuffled(decoder, order, first, last, random));
}

/** The best solution found in the time. Jobs must have no releases. */
export function neighbourhoodSearch(model: LoaderModel, seconds: number, random: Random): Solution {
  const end = performance.now() + 1000 * seconds;
  const isOver = (): boolean => performance.now() >= end;
  const decoder = new Decoder(model);
  let best = descend(decoder, construct(decoder), isOver);
  for (let strength = 0; !isOver();) {
    const result = descend(decoder, shake(decoder, best, strength, random), isOver);
    if (result.makespan < best.makespan - 1e-9) [best, strength] = [result, 0];
    else strength = (strength + 1) % (LANE_SHAKES.length + 1);
  }
  return best;
}

/** The larger of the paper's two bounds, against which it states its gaps. */
export function publishedBound({ loads, loadTime, runTime, transfer, machines }: LoaderModel): number {
  const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);
  const pairs = transfer.subarray(0, loads * loads).filter((_, arc) => Math.floor(arc / loads) < arc % loads);
  const onServer =
    sum(loadTime) + Math.min(...transfer.subarray(loads * loads)) + sum(pairs.sort().subarray(0, loads - 1));
  return Math.max(onServer, (sum(loadTime) + sum(runTime)) / machines);
}

import { shifted, type Decoder, type Solution } from './solution.ts';

// The five steps of section 4.3. Each is given a solution that the decoder has just timed, and yields the neighbours
// that the paper would try, in its order. It must read all the times that it needs before its first yield.

const TOLERANCE = 1e-9;
/** The paper names this parameter but gives it no value. */
const LONGEST_GAPS = 5;

type Step = (decoder: Decoder, solution: Solution) => Iterable<Pick<Solution, 'lanes' | 'order'>>;

/** The last job of the machine that ends last goes into the longest gap between jobs on another machine. */
const reassignLastJob: Step = function* (decoder, { lanes, order, makespan }) {
  const source = decoder.lastMachine(makespan);
  const jobStart = new Map(order.toReversed().map((load) => [decoder.jobOf(load), decoder.start[load]]));
  let gap = { length: -1, machine: source, place: 0 };
  lanes.forEach((lane, machine) => {
    for (let place = 0; place <= lane.length && machine !== source; place++) {
      const from = place > 0 ? decoder.runEnd[decoder.lastRoundOf(lane[place - 1])] : 0;
      const length = (jobStart.get(lane[place]) ?? makespan) - from;
      if (length > gap.length) gap = { length, machine, place };
    }
  });
  if (gap.machine === source) return;
  const job = lanes[source].at(-1)!;
  const moved = lanes
    .with(source, lanes[source].slice(0, -1))
    .with(gap.machine, lanes[gap.machine].toSpliced(gap.place, 0, job));
  const rebuilt = order.filter((load) => decoder.jobOf(load) !== job);
  const follower = lanes[gap.machine][gap.place];
  decoder.setLanes(moved);
  let free = 0;
  for (const load of order.filter((load) => decoder.jobOf(load) === job)) {
    decoder.time(rebuilt, true);
    const from = Math.max(decoder.readyFor(load), free < 1 ? 0 : decoder.endOf(rebuilt[free - 1]));
    const place = rebuilt.findIndex((other) => decoder.start[other] >= from || decoder.jobOf(other) === follower);
    free = (place < 0 ? rebuilt.length : place) + 1;
    rebuilt.splice(free - 1, 0, load);
  }
  yield { lanes: moved, order: rebuilt };
};

/** A job whose run is followed by a long wait trades places with a neighbour, and the two trade their server slots. */
const swapNeighbours: Step = function* (decoder, { lanes, order }) {
  const { model } = decoder;
  const roundStart = new Map(order.toReversed().map((load) => [model.roundOf[load], load]));
  const gaps = lanes.map((): { job: number; length: number }[] => []);
  for (const [round, load] of roundStart) {
    const before = decoder.previousRound[round];
    if (before >= 0)
      gaps[decoder.machineOf(load)].push({
        job: model.jobOf[before],
        length: decoder.start[load] - decoder.runEnd[before],
      });
  }
  for (const [machine, lane] of lanes.entries()) {
    for (const { job } of gaps[machine].sort((first, second) => second.length - first.length).slice(0, LONGEST_GAPS)) {
      for (const place of [lane.indexOf(job) - 1, lane.indexOf(job)]) {
        if (place < 0 || place + 1 === lane.length) continue;
        const pair = [lane[place + 1], lane[place]];
        const loads = pair.flatMap((member) => order.filter((load) => decoder.jobOf(load) === member));
        yield {
          lanes: lanes.with(machine, lane.toSpliced(place, 2, ...pair)),
          order: order.map((load) => (pair.includes(decoder.jobOf(load)) ? loads.shift()! : load)),
        };
      }
    }
  }
};

/** A load for which the machine that ends last waits comes earlier, as far as it can first. */
const closeMachineGaps: Step = function* (decoder, { lanes, order, makespan }) {
  const machine = decoder.lastMachine(makespan);
  const places = [...order.keys()].filter((place) => decoder.machineOf(order[place]) === machine);
  const waits = places.map((place) => decoder.start[order[place]] > decoder.readyFor(order[place]) + TOLERANCE);
  for (const [index, place] of places.entries()) {
    for (let to = (places[index - 1] ?? -1) + 1; waits[index] && to < place; to++)
      yield { lanes, order: shifted(order, place, to) };
  }
};

/** Where the server waits, it takes the next load of another machine that can start sooner. */
const closeServerGaps: Step = function* (decoder, { lanes, order }) {
  const moves: [from: number, to: number][] = [];
  order.forEach((load, place) => {
    const last = order[place - 1];
    const free = place > 0 ? decoder.endOf(last) : 0;
    if (decoder.start[load] <= free + decoder.transfer(last, load) + TOLERANCE) return;
    const seen = new Set([decoder.machineOf(load)]);
    let best = { start: decoder.start[load], from: -1 };
    for (let from = place + 1; from < order.length && seen.size < lanes.length; from++) {
      if (seen.size === seen.add(decoder.machineOf(order[from])).size) continue;
      const start = Math.max(decoder.readyFor(order[from]), free + decoder.transfer(last, order[from]));
      if (start < best.start) best = { start, from };
    }
    if (best.from >= 0) moves.push([best.from, place]);
  });
  for (const [from, to] of moves) yield { lanes, order: shifted(order, from, to) };
};

/**
 * Hurink and Knust's moves in the blocks of a critical path: neighbours trade places, the first load moves right, or
 * an inner load moves to the end. As a screen, a move inside a block must shorten its transfers.
 */
const reorderBlocks: Step = function* (decoder, { lanes, order, makespan }) {
  const { roundOf } = decoder.model;
  const lastPlaceOf = (round: number): number =>
    round < 0 ? -1 : order.findLastIndex((load) => roundOf[load] === round);
  const blocks: [first: number, last: number][] = [];
  for (let last = lastPlaceOf(decoder.runEnd.indexOf(makespan)); last >= 0;) {
    let first = last;
    while (first > 0 && decoder.start[order[first]] > decoder.readyFor(order[first])) first--;
    blocks.unshift([first, last]);
    last = lastPlaceOf(decoder.previousRound[roundOf[order[first]]]);
  }
  const link = (from: number, to: number): number => decoder.transfer(order[from], order[to]);
  for (const [first, last] of blocks) {
    for (let place = first; place < last; place++) {
      const inner = place > first && place + 1 < last;
      const saves = (): boolean =>
        link(place - 1, place + 1) + link(place + 1, place) + link(place, place + 2) <
        link(place - 1, place) + link(place, place + 1) + link(place + 1, place + 2);
      if (!inner || saves()) yield { lanes, order: shifted(order, place, place + 1) };
      if (place > first) yield { lanes, order: shifted(order, first, place + 1) };
      if (place > first && place + 1 < last) yield { lanes, order: shifted(order, place, last) };
    }
  }
};

const STEPS = [reassignLastJob, swapNeighbours, closeMachineGaps, closeServerGaps, reorderBlocks];
/** The paper lets its two gap steps accept equal makespans without limit, which can cycle. */
const SIDEWAYS_MOVES = 10;

/** Repeats one step from its first accepted neighbour until it has none. */
function exhaust(step: Step, decoder: Decoder, start: Solution, isOver: () => boolean): Solution {
  let sideways = step === closeMachineGaps || step === closeServerGaps ? SIDEWAYS_MOVES : 0;
  let current = start;
  for (let before; before !== current && !isOver();) {
    before = current;
    for (const { lanes, order } of step(decoder, decoder.solution(current.lanes, current.order))) {
      const neighbour = decoder.solution(lanes, order);
      const change = neighbour.makespan - current.makespan;
      if (change > TOLERANCE || (change > -TOLERANCE && sideways-- <= 0)) continue;
      current = neighbour;
      break;
    }
  }
  return current;
}

/** Variable neighbourhood descent: back to the first step after every gain. */
export function descend(decoder: Decoder, start: Solution, isOver: () => boolean): Solution {
  let best = start;
  for (let step = 0; step < STEPS.length; step++) {
    const result = exhaust(STEPS[step], decoder, best, isOver);
    if (result.makespan < best.makespan - TOLERANCE) [best, step] = [result, -1];
  }
  return best;
}

import { sumOf } from '../../algorithms/arrays.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import { EPSILON } from '../../time/tolerance.ts';
import type { Budget } from '../method.ts';
import { BlockTree, OUTSIDE } from './block-tree.ts';
import type { LevelJobs, Packing } from './packing.ts';

const MOVES_PER_ROUND = 10_000;
const FIRST_MOVES_PER_JOB = 500;
/** Temperatures, in mean lengths of the jobs that fill margins. */
const HOT = 0.04;
const COLD = 0.004;
const SWAP_CHANCE = 0.6;
const OUTSIDE_CHANCE = 0.02;

/** Moves and swaps blocks between margins, in ever longer coolings, and reports each shorter packing. */
export function annealTree(
  jobs: LevelJobs,
  start: Packing,
  random: Random,
  budget: Budget,
  report: (packing: Packing) => void,
): void {
  const tree = new BlockTree(jobs, start);
  const { levelCount, slotOf, criticality } = tree;
  const guests = [...jobs.keys()].filter((job) => jobs[job].length < levelCount);
  if (guests.length === 0) return;
  const slots = jobs.flatMap((levels, host) => levels.slice(1).map((_, margin) => host * levelCount + margin));
  const slotsFor = Array.from({ length: levelCount }, (_, levels) =>
    slots.filter((slot) => (slot % levelCount) + 1 >= levels),
  );
  const scale = sumOf(guests.map((job) => jobs[job].at(-1)!)) / guests.length;
  const best = { makespan: tree.makespan, slotOf: slotOf.slice(), isReported: true };

  function tryMove(temperature: number): void {
    const job = random.pick(guests);
    const partner = random.chance(SWAP_CHANCE) ? random.pick(guests) : -1;
    const from = slotOf[job];
    let to = OUTSIDE;
    if (partner >= 0) to = slotOf[partner];
    else if (!random.chance(OUTSIDE_CHANCE)) to = random.pick(slotsFor[criticality[job]]);
    if (to === from || (partner >= 0 && !(tree.admits(to, job) && tree.admits(from, partner)))) return;

    const before = tree.makespan;
    tree.move(job, to);
    if (partner >= 0) tree.move(partner, from);
    const worsening = tree.makespan - before;
    if (worsening > EPSILON && (worsening > 20 * temperature || worsening > allowedWorsening(temperature, random))) {
      if (partner >= 0) tree.move(partner, to);
      tree.move(job, from);
    } else if (tree.makespan < best.makespan - EPSILON) {
      best.makespan = tree.makespan;
      best.slotOf.set(slotOf);
      best.isReported = false;
    }
  }

  for (let rounds = Math.ceil((FIRST_MOVES_PER_JOB * jobs.length) / MOVES_PER_ROUND); ; rounds *= 2) {
    for (let round = 1; round <= rounds; round++) {
      const temperature = scale * temperatureAt(HOT, COLD, round / rounds);
      for (let move = 0; move < MOVES_PER_ROUND; move++) tryMove(temperature);
      const isOver = budget.expired();
      // A report times every job, so it waits for about as much search.
      if (!best.isReported && (isOver || round === rounds || round % Math.ceil(jobs.length / 100) === 0)) {
        report(tree.packing(best.slotOf));
        best.isReported = true;
      }
      if (isOver) return;
    }
  }
}

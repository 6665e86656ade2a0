import { arcsOf, timeOf, type WheelModel, wheelOf } from '../../recourse/wheel/model.ts';
import { leastTimes } from '../../recourse/wheel/repairer.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import type { MethodContext } from '../method.ts';
import type { WheelJudge } from './judge.ts';
import { patchedWheel } from './shortest.ts';

const BATCH = 200;
const MOVES_PER_ITERATION = 16;

/**
 * Good wheels are nominally short, but lie far apart. So rounds begin with the best of a batch of wheels that are
 * shortest at shaken times, or now and then with the best known, and anneal from there over block moves.
 * Wheels are compared by the judge's estimate, and valued in full only if they may beat the best.
 */
export function searchWheels(model: WheelModel, judge: WheelJudge, context: MethodContext): void {
  const { random } = context;
  const times = leastTimes(model);
  const best = (): number[] => wheelOf(model, context.best()!.decision!.wheel!);
  const perArc = (): number => context.bestValue() / model.size;
  const drawn = new Set<string>();

  function valueOf(wheel: number[], cutoff: number): number {
    if (timeOf(arcsOf(model, wheel), times) === Infinity) return Infinity;
    const estimate = judge.estimate(wheel, cutoff);
    return estimate < judge.target ? judge.appraise(wheel, context.share(0.5)).low : estimate;
  }

  function bestOfBatch(): number[] | undefined {
    let leader: { wheel?: number[]; value: number } = { value: Infinity };
    for (let draw = 0; draw < BATCH && !context.expired(); draw++) {
      const noise = perArc() * random.uniform(0.2, 3);
      const wheel = patchedWheel(
        model,
        times.map((time) => time + noise * random.next()),
        random,
      );
      if (drawn.has(wheel.join())) continue;
      drawn.add(wheel.join());
      const value = valueOf(wheel, leader.value);
      if (value < leader.value) leader = { wheel, value };
    }
    return leader.wheel;
  }

  function anneal(wheel: number[], moves: number): void {
    let value = valueOf(wheel, Infinity);
    for (let move = 0; move < moves && (move % MOVES_PER_ITERATION !== 0 || !context.expired()); move++) {
      const next = moveBlock(wheel, times, random);
      const cutoff = value + allowedWorsening(perArc() * temperatureAt(0.4, 0.15, move / moves), random);
      const nextValue = valueOf(next, cutoff);
      if (nextValue >= cutoff) continue;
      wheel = next;
      value = nextValue;
    }
  }

  judge.appraise(best(), context.share(0.5), Infinity);
  for (let round = 0; !context.expired(); round++) {
    anneal((round % 4 === 0 ? undefined : bestOfBatch()) ?? best(), (2 + round / 8) * model.size ** 2);
  }
}

/** Lets two neighbouring stretches trade places: the one that lengthens the wheel least among a few drawn. */
function moveBlock(wheel: number[], times: Float64Array, random: Random): number[] {
  const size = wheel.length;
  const time = (tail: number, head: number): number => times[wheel[tail] * size + wheel[(head + 1) % size]];
  let cuts: number[] | undefined;
  let least = Infinity;
  for (let draws = 1 + random.below(size); draws > 0; draws--) {
    const [one, other, third] = [random.below(size), random.below(size), random.below(size)];
    const first = Math.min(one, other, third);
    const last = Math.max(one, other, third);
    const middle = one + other + third - first - last;
    if (first === middle || middle === last) {
      draws++;
      continue;
    }
    const added = time(first, middle) + time(last, first) + time(middle, last);
    const change = added - time(first, first) - time(middle, middle) - time(last, last);
    if (cuts && change >= least) continue;
    least = change;
    cuts = [first + 1, middle + 1, last + 1];
  }
  const [first, middle, last] = cuts!;
  return wheel.slice(0, first).concat(wheel.slice(middle, last), wheel.slice(first, middle), wheel.slice(last));
}

import type { WheelModel } from '../../recourse/wheel/model.ts';
import type { MethodContext } from '../method.ts';
import type { WheelJudge } from './judge.ts';

const WHEELS_PER_ITERATION = 128;

/** Puts every wheel before the judge. */
export function tryEveryWheel({ size, nominal }: WheelModel, judge: WheelJudge, context: MethodContext): void {
  const wheel = Int32Array.from({ length: size }, (_, family) => family);
  const mayFollow = (before: number, after: number): boolean => nominal[before * size + after] < Infinity;
  let tried = 0;

  function swap(place: number, other: number): void {
    const family = wheel[place];
    wheel[place] = wheel[other];
    wheel[other] = family;
  }

  function extend(place: number): boolean {
    if (place === size) {
      if (mayFollow(wheel[size - 1], wheel[0])) judge.consider(wheel, context);
      return ++tried % WHEELS_PER_ITERATION !== 0 || !context.expired();
    }
    for (let other = place; other < size; other++) {
      if (!mayFollow(wheel[place - 1], wheel[other])) continue;
      swap(place, other);
      if (!extend(place + 1)) return false;
      swap(place, other);
    }
    return true;
  }

  if (extend(1) && judge.hasProvedAll) context.raiseBound(context.bestValue());
}

import type { Random } from './random.ts';

/** Geometric cooling: `hot` at progress 0 and `cold` at progress 1. */
export function temperatureAt(hot: number, cold: number, progress: number): number {
  return hot * (cold / hot) ** progress;
}

/**
 * The most that the next move may worsen the score and still be accepted.
 * Drawing it before the move is evaluated lets the evaluation give up early.
 */
export function allowedWorsening(temperature: number, random: Random): number {
  return -temperature * Math.log(1 - random.next());
}

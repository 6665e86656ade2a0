import { commonStep } from '../../algorithms/common-step.ts';

/** A positive unit in which every value is whole, if there is one. */
export function commonUnit(values: Float64Array): number | undefined {
  return values.every((value) => value === 0) ? 1 : commonStep(values) || undefined;
}

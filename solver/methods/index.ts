import { GENERAL_METHODS } from './general/index.ts';
import { lateReleases } from './late-releases/index.ts';
import type { Method } from './method.ts';
import { ON_TIME_METHODS } from './on-time/index.ts';

/** Within a stage, methods run in this order: the specialists first, then those for any plan. */
export const METHODS: readonly Method[] = [lateReleases, ...ON_TIME_METHODS, ...GENERAL_METHODS];

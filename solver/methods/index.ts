import { GENERAL_METHODS } from './general/index.ts';
import type { Method } from './method.ts';

/** Within a stage, methods run in this order: the specialists first, then those for any plan. */
export const METHODS: readonly Method[] = [...GENERAL_METHODS];

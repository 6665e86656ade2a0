import type { Method } from '../method.ts';
import { generalBounds } from './bounds/index.ts';
import { diagnosis } from './diagnosis/index.ts';
import { dispatch, earlierSchedule, tunedDispatch } from './dispatch.ts';
import { exactSearch } from './exact/index.ts';
import { generalSearch } from './general-search.ts';

export const GENERAL_METHODS: Method[] = [
  diagnosis,
  earlierSchedule,
  dispatch,
  generalBounds,
  exactSearch,
  tunedDispatch,
  generalSearch,
];

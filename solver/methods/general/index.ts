import type { Method } from '../method.ts';
import { dispatch, earlierSchedule, tunedDispatch } from './dispatch.ts';
import { generalSearch } from './general-search.ts';

export const GENERAL_METHODS: Method[] = [earlierSchedule, dispatch, tunedDispatch, generalSearch];

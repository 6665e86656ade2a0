import type { Method } from '../method.ts';
import { dispatch } from './dispatch.ts';

export const GENERAL_METHODS: Method[] = [dispatch];

import { BOOKING_METHODS } from './booking/index.ts';
import { CHANGEOVER_TOUR_METHODS } from './changeover-tour/index.ts';
import { CRITICALITY_METHODS } from './criticality/index.ts';
import { DISPATCH_METHODS } from './dispatch-policy/index.ts';
import { FLOW_LINE_METHODS } from './flow-line/index.ts';
import { GENERAL_METHODS } from './general/index.ts';
import { JOB_SHOP_METHODS } from './job-shop/index.ts';
import { lateReleases } from './late-releases/index.ts';
import { LOADER_METHODS } from './loader/index.ts';
import type { Method } from './method.ts';
import { ON_TIME_METHODS } from './on-time/index.ts';
import { paddedSearch } from './padded/index.ts';
import { PARALLEL_MACHINE_METHODS } from './parallel-machines/index.ts';
import { WHEEL_METHODS } from './product-wheel/index.ts';
import { RIGGING_METHODS } from './rigging/index.ts';
import { SETUP_CREW_METHODS } from './setup-crew/index.ts';
import { OVERRUN_METHODS } from './common/uncertain/index.ts';
import { WEIGHTED_TARDINESS_METHODS } from './weighted-tardiness/index.ts';
import { WORKER_POOL_METHODS } from './worker-pool/index.ts';

/** Within a stage, methods run in this order: the specialists first, then those for any plan. */
export const METHODS: readonly Method[] = [
  lateReleases,
  ...OVERRUN_METHODS,
  ...ON_TIME_METHODS,
  ...CHANGEOVER_TOUR_METHODS,
  ...WEIGHTED_TARDINESS_METHODS,
  ...PARALLEL_MACHINE_METHODS,
  ...FLOW_LINE_METHODS,
  ...JOB_SHOP_METHODS,
  ...LOADER_METHODS,
  ...WORKER_POOL_METHODS,
  ...SETUP_CREW_METHODS,
  ...RIGGING_METHODS,
  ...BOOKING_METHODS,
  ...WHEEL_METHODS,
  ...DISPATCH_METHODS,
  ...CRITICALITY_METHODS,
  paddedSearch,
  ...GENERAL_METHODS,
];

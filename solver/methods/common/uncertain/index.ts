import type { Method } from '../../method.ts';
import { overrunCompletion } from '../../overrun-completion/index.ts';
import { overrunFlow, overrunTwoMachines } from '../../overrun-flow/index.ts';
import { overrunMakespan } from '../../overrun-makespan/index.ts';
import { overrunTardiness } from '../../overrun-tardiness/index.ts';
import { regretCompletion } from '../../regret-completion/index.ts';
import { regretMakespan } from '../../regret-makespan/index.ts';
import { publishedOrder } from '../../swaps/index.ts';

/** The specialists for run times that may overrun. */
export const OVERRUN_METHODS: Method[] = [
  ...overrunCompletion,
  ...overrunMakespan,
  ...overrunTardiness,
  ...overrunTwoMachines,
  ...overrunFlow,
  ...regretMakespan,
  ...regretCompletion,
  ...publishedOrder,
];

import { z } from 'zod';
import { action } from '../action.ts';
import { solveRequest } from '../model/schemas.ts';
import { required, ServiceError } from '../rpc/errors.ts';
import type { TaskName } from '../tasks/index.ts';

const scenarioIds = z.array(z.string());

export const runs = {
  /** Has a solver process ready, so that the first Optimize answers at once. */
  warmUp: action(z.void(), (_input, { solver }) => solver.warmUp()),

  active: action(z.void(), (_input, { queue }) => queue.active()),

  /** Returns when the run has ended and its answer is stored. */
  optimize: action(z.object({ scenarioId: z.string(), request: solveRequest }), ({ scenarioId, request }, { queue }) =>
    queue.start(scenarioId, request),
  ),

  enqueue: action(z.object({ scenarioIds, request: solveRequest }), ({ scenarioIds, request }, { queue }) =>
    queue.enqueue(scenarioIds, request),
  ),

  stop: action(z.object({ scenarioIds }), ({ scenarioIds }, { queue }) => queue.stop(scenarioIds)),

  history: action(z.object({ scenarioId: z.string() }), ({ scenarioId }, { store }) => store.runs.list(scenarioId)),

  read: action(z.object({ id: z.string() }), ({ id }, { store }) => required(store.runs.find(id), 'run')),

  /** A side task, whose answer is not stored. The task validates its own input. */
  task: action(
    z.object({ name: z.string(), input: z.unknown() }),
    async ({ name, input }, { solver, signal, report }) => {
      const output: unknown = await solver.run(name as TaskName, input as never, { signal, onProgress: report });
      if (signal.aborted) throw new ServiceError('cancelled', 'Stopped.');
      return output;
    },
  ),
};

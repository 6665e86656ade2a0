import { once } from 'node:events';
import { CpSolver, CpSolverSolutionCallback } from 'or-tools-wasm/cp-sat';
import { commonStep } from '../../solver/algorithms/common-step.ts';
import { compile } from '../../solver/plan/compile.ts';
import { featuresOf } from '../../solver/plan/features.ts';
import type { Problem } from '../../solver/plan/problem.ts';
import { scheduleOf, sequenceOfSchedule } from '../../solver/schedule/entries.ts';
import { Timeline } from '../../solver/schedule/timeline.ts';
import { HintedModel, type Reader } from './hinted-model.ts';
import { modelChangeovers } from './models/changeovers.ts';
import { modelLoader } from './models/loader.ts';
import { modelRigging } from './models/rigging.ts';
import { modelWorkers } from './models/workers.ts';
import type { PeerReply, PeerRequest, TracePoint } from './protocol.ts';

/** The models cover the benchmark's five families, and no other plan. */
function modelFor(problem: Problem): (model: HintedModel) => Reader {
  const features = featuresOf(problem);
  if (features.has('workers')) return modelWorkers;
  if (features.has('loads')) return modelLoader;
  return features.has('changeovers') ? modelChangeovers : modelRigging;
}

function timeStep({ plan, operations }: Problem): number {
  const lengths = operations.flatMap(({ duration, setup, loads, durationByWorkers = [] }) => [
    duration,
    setup,
    ...loads.map((load) => load.duration),
    ...durationByWorkers,
  ]);
  const tables = (plan.changeovers ?? []).flatMap(({ times, first = [] }) =>
    [...times.flat(), ...first].map((time) => time ?? 0),
  );
  const step = commonStep(lengths, tables);
  if (step === 0) throw new Error('CP-SAT needs whole numbers. Round the times to four decimals at most.');
  return step;
}

/** The clock runs only while CP-SAT solves: loading it and building the model are free. */
async function answer({ plan, start, seconds, parameters }: PeerRequest): Promise<PeerReply> {
  const problem = compile(plan);
  const step = timeStep(problem);
  const model = new HintedModel(new Timeline(problem).time(sequenceOfSchedule(problem, start)!), step);
  const read = modelFor(problem)(model);
  const trace: TracePoint[] = [{ seconds: 0, makespan: model.start.measures.makespan }];
  const callback = new CpSolverSolutionCallback();
  callback.onSolutionCallback = () =>
    void trace.push({ seconds: callback.wallTime, makespan: callback.objectiveValue * step });

  const solver = new CpSolver();
  Object.assign(solver.parameters, parameters, { maxTimeInSeconds: seconds, numWorkers: 1 });
  const status = solver.statusName(await solver.solve(model, callback));
  if (status === 'UNKNOWN') return { schedule: start, trace };
  if (status !== 'OPTIMAL' && status !== 'FEASIBLE')
    throw new Error(`CP-SAT answered ${status} although the start is a solution.`);
  return { schedule: scheduleOf(new Timeline(problem).time(read((variable) => solver.value(variable)))), trace };
}

const [request] = await once(process, 'message');
// CP-SAT's threads would keep the process alive.
process.send!(await answer(request), () => process.exit());

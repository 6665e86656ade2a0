import { type BoolVar, type IntVar, type LinearExpr, weightedSum } from 'or-tools-wasm/cp-sat';
import { NO_FAMILY } from '../../../solver/plan/changeover-table.ts';
import type { Load } from '../../../solver/plan/problem.ts';
import { dealMachines, type HintedModel, likelySuccessors, type Reader } from '../hinted-model.ts';

/** The server's order is a circuit through the loads; each job holds one of the machines from first load to end. */
export function modelLoader(model: HintedModel): Reader {
  const { start, makespan } = model;
  const { jobs, operations, machines, servers, operationOfStep } = start.problem;
  const loads = operations
    .flatMap((operation) => operation.loads)
    .sort((one, other) => start.start[one.step] - start.start[other.step]);
  const startOf = new Map(
    [...operations.map(({ index }) => index), ...loads.map(({ step }) => step)].map((step) => [
      step,
      model.time(start.start[step]),
    ]),
  );
  const begin = (step: number): IntVar => startOf.get(step)!;
  const end = (step: number): LinearExpr => begin(step).plus(model.steps(start.length[step]));

  const spans = jobs.map((job) => {
    const firstLoad = Math.min(...job.operations[0].loads.map(({ step }) => start.start[step]));
    const last = job.operations.at(-1)!.index;
    const opening = model.time(firstLoad);
    job.operations.forEach(({ index, loads }, round) => {
      for (const { step } of loads) {
        model.add(begin(step).ge(round > 0 ? end(index - 1) : opening));
        model.add(begin(index).ge(end(step)));
      }
    });
    model.add(makespan.ge(end(last)));
    return { last, interval: model.newIntervalVar(opening, model.time(start.end[last] - firstLoad), end(last)) };
  });
  model.addCumulative(
    spans.map(({ interval }) => interval),
    spans.map(() => 1),
    machines.length,
  );
  model.addNoOverlap(
    loads.map(({ step, duration }) => model.newFixedSizeIntervalVar(begin(step), model.steps(duration))),
  );

  const circuit: [number, number, BoolVar][] = [];
  const transfers: number[] = [];
  const nodeOf = new Map(loads.map((load, place) => [load, place + 1]));
  [undefined, ...loads].forEach((from, node) => {
    const transfer = (to: Load): number => servers[0].table?.time(from?.item ?? NO_FAMILY, to.item) ?? 0;
    const others = loads.filter((to) => to !== from);
    for (const to of likelySuccessors(others, transfer, loads[node])) {
      const used = model.choice(to === loads[node]);
      const steps = model.steps(transfer(to));
      model.add(begin(to.step).ge(from ? end(from.step).plus(steps) : steps)).onlyEnforceIf(used);
      circuit.push([node, nodeOf.get(to)!, used]);
      transfers.push(steps);
    }
  });
  const loading = loads.reduce((total, { duration }) => total + model.steps(duration), 0);
  model.add(
    makespan.minus(loading).ge(
      weightedSum(
        circuit.map(([, , used]) => used),
        transfers,
      ),
    ),
  );
  loads.forEach((_, place) => circuit.push([place + 1, 0, model.choice(place === loads.length - 1)]));
  model.addCircuit(circuit);

  return (valueOf) => {
    const machineOfJob = dealMachines(
      spans.map(({ last }, job) => ({
        start: Math.min(...jobs[job].operations[0].loads.map(({ step }) => valueOf(begin(step)))),
        end: valueOf(begin(last)) + model.steps(start.length[last]),
      })),
      machines.length,
    );
    const steps = [...startOf.keys()].sort((one, other) => valueOf(begin(one)) - valueOf(begin(other)));
    // Each operation's setup, of no length, goes just before its first step.
    const order = new Set(steps.flatMap((step) => [operationOfStep[step].setupStep, step]));
    return {
      order: Int32Array.from(order),
      machineOf: Int32Array.from(operations, ({ job }) => machineOfJob[job.index]),
    };
  };
}

import { sequenceOfOperations } from '../../../solver/schedule/sequence.ts';
import { dealMachines, type HintedModel, type Reader } from '../hinted-model.ts';

/** One start for each job, and two cumulative resources: the machines and the crew. */
export function modelRigging(model: HintedModel): Reader {
  const { problem } = model.start;
  const { operations, machines, servers } = problem;
  const jobs = operations.map(({ setupStep, setup, duration }) => ({
    start: model.time(model.start.start[setupStep]),
    setup: model.steps(setup),
    length: model.steps(setup + duration),
  }));
  const ones = jobs.map(() => 1);
  model.addCumulative(
    jobs.map(({ start, setup }) => model.newFixedSizeIntervalVar(start, setup)),
    ones,
    servers.length,
  );
  model.addCumulative(
    jobs.map(({ start, length }) => model.newFixedSizeIntervalVar(start, length)),
    ones,
    machines.length,
  );
  for (const { start, length } of jobs) model.add(model.makespan.ge(start.plus(length)));

  return (valueOf) => {
    const spans = jobs.map(({ start, length }) => ({ start: valueOf(start), end: valueOf(start) + length }));
    const order = [...spans.keys()].sort((one, other) => spans[one].start - spans[other].start);
    return sequenceOfOperations(problem, order, dealMachines(spans, machines.length));
  };
}

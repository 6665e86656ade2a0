import { weightedSum } from 'or-tools-wasm/cp-sat';
import { sequenceOfOperations } from '../../../solver/schedule/sequence.ts';
import type { HintedModel, Reader } from '../hinted-model.ts';

/** An optional interval for each crew size, no overlap in a cell, and the pool as a cumulative resource. */
export function modelWorkers(model: HintedModel): Reader {
  const { problem, crewOf } = model.start;
  const jobs = problem.operations.map(({ index, machines, durationByWorkers }) => {
    const start = model.time(model.start.start[index]);
    const modes = durationByWorkers!.map((minutes, others) => {
      const chosen = model.choice(crewOf[index] === others + 1);
      const length = model.steps(minutes);
      return {
        crew: others + 1,
        length,
        chosen,
        interval: model.newOptionalFixedSizeIntervalVar(start, length, chosen),
      };
    });
    const length = model.time(model.start.length[index]);
    const end = model.time(model.start.end[index]);
    model.addExactlyOne(modes.map(({ chosen }) => chosen));
    model.addEquality(
      length,
      weightedSum(
        modes.map(({ chosen }) => chosen),
        modes.map((mode) => mode.length),
      ),
    );
    model.add(model.makespan.ge(end));
    return { cell: machines[0].index, start, length, modes, interval: model.newIntervalVar(start, length, end) };
  });
  for (const cellJobs of Map.groupBy(jobs, ({ cell }) => cell).values()) {
    model.addNoOverlap(cellJobs.map(({ interval }) => interval));
    model.add(
      model.makespan.ge(
        weightedSum(
          cellJobs.map(({ length }) => length),
          cellJobs.map(() => 1),
        ),
      ),
    );
  }
  const modes = jobs.flatMap((job) => job.modes);
  model.addCumulative(
    modes.map(({ interval }) => interval),
    modes.map(({ crew }) => crew),
    problem.workers,
  );
  const labour = weightedSum(
    modes.map(({ chosen }) => chosen),
    modes.map(({ crew, length }) => crew * length),
  );
  model.add(model.makespan.times(problem.workers).ge(labour));

  return (valueOf) => {
    const starts = jobs.map(({ start }) => valueOf(start));
    const order = [...starts.keys()].sort((one, other) => starts[one] - starts[other]);
    const crews = jobs.map((job) => job.modes.find(({ chosen }) => valueOf(chosen))!.crew);
    return sequenceOfOperations(
      problem,
      order,
      jobs.map(({ cell }) => cell),
      crews,
    );
  };
}

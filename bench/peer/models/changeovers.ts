import { type BoolVar, sum, weightedSum } from 'or-tools-wasm/cp-sat';
import { setupTime } from '../../../solver/plan/lengths.ts';
import type { Operation } from '../../../solver/plan/problem.ts';
import { lanesOf, sequenceOfOperations } from '../../../solver/schedule/sequence.ts';
import { type HintedModel, likelySuccessors, type Reader } from '../hinted-model.ts';

interface Arc {
  /** Absent for a machine's first job. */
  from?: Operation;
  to: Operation;
  setup: number;
  used: BoolVar;
}

/** Machines are routes through the jobs; the crew is a cumulative resource over setups whose length the route sets. */
export function modelChangeovers(model: HintedModel): Reader {
  const { start, makespan } = model;
  const { problem } = start;
  const { operations, machines, servers } = problem;
  const lanes = lanesOf(problem, start);
  const nextAtStart = new Map(
    lanes.flatMap((lane) => lane.map((index, place) => [index, operations[lane[place + 1]]] as const)),
  );
  const setupAfter = (from: Operation | undefined, to: Operation): number =>
    setupTime(to, machines[0], from?.family ?? machines[0].family);
  const arcOf = (from: Operation | undefined, to: Operation, atStart: boolean): Arc => ({
    from,
    to,
    setup: model.steps(setupAfter(from, to)),
    used: model.choice(atStart),
  });

  const openings = operations.map((to) =>
    arcOf(
      undefined,
      to,
      lanes.some((lane) => lane[0] === to.index),
    ),
  );
  const links = operations.flatMap((from) => {
    const next = nextAtStart.get(from.index);
    const others = operations.filter((to) => to !== from);
    return likelySuccessors(others, (to) => setupAfter(from, to), next).map((to) => arcOf(from, to, to === next));
  });
  const arcs = [...openings, ...links];
  const node = (operation?: Operation): number => (operation ? operation.index + 1 : 0);
  model.addMultipleCircuit([
    ...arcs.map(({ from, to, used }): [number, number, BoolVar] => [node(from), node(to), used]),
    ...operations.map((from): [number, number, BoolVar] => [node(from), 0, model.choice(!nextAtStart.get(from.index))]),
  ]);
  model.addLinearConstraint(sum(openings.map(({ used }) => used)), 0, machines.length);

  const arcsInto = Map.groupBy(arcs, ({ to }) => to);
  const times = operations.map((operation) => {
    const into = arcsInto.get(operation)!;
    const setupStart = model.time(start.start[operation.setupStep]);
    const setup = model.time(start.length[operation.setupStep], Math.max(...into.map((arc) => arc.setup)));
    const setupEnd = model.time(start.end[operation.setupStep]);
    const end = setupEnd.plus(model.steps(operation.duration));
    model.addEquality(
      setup,
      weightedSum(
        into.map((arc) => arc.used),
        into.map((arc) => arc.setup),
      ),
    );
    model.add(makespan.ge(end));
    return { setupStart, setup, end, visit: model.newIntervalVar(setupStart, setup, setupEnd) };
  });
  for (const { from, to, used } of links)
    model.add(times[to.index].setupStart.ge(times[from!.index].end)).onlyEnforceIf(used);
  model.addCumulative(
    times.map(({ visit }) => visit),
    times.map(() => 1),
    servers.length,
  );
  const runs = operations.reduce((total, { duration }) => total + model.steps(duration), 0);
  model.add(
    makespan
      .times(machines.length)
      .minus(runs)
      .ge(sum(times.map(({ setup }) => setup))),
  );

  return (valueOf) => {
    const nextOf = new Map(links.filter(({ used }) => valueOf(used)).map(({ from, to }) => [from, to]));
    const machineOf: number[] = [];
    openings
      .filter(({ used }) => valueOf(used))
      .forEach(({ to }, machine) => {
        for (let job: Operation | undefined = to; job; job = nextOf.get(job)) machineOf[job.index] = machine;
      });
    const starts = times.map(({ setupStart }) => valueOf(setupStart));
    return sequenceOfOperations(
      problem,
      [...starts.keys()].sort((one, other) => starts[one] - starts[other]),
      machineOf,
    );
  };
}

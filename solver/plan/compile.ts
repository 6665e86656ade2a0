import { Clock } from '../time/clock.ts';
import { compilePlant, Families } from './compile-plant.ts';
import { familyOf, listedMachines, operationId, operationsOf } from './defaults.ts';
import { compileGoal } from './goal.ts';
import type { Actual, Job, Machine, Operation, Problem } from './problem.ts';
import type { Plan, PlanJob, PlanOperation } from './schema.ts';

function machineNamed(problem: Problem, id: string): Machine {
  return problem.machineById.get(id) as Machine;
}

function compileActual(problem: Problem, { actual, durationByWorkers }: PlanOperation): Actual | undefined {
  if (!actual) return undefined;
  const { clock, now } = problem;
  const machine = machineNamed(problem, actual.machine);
  const isDone = actual.end !== undefined;
  return {
    machine,
    start: clock.minutes(actual.start),
    end: actual.end === undefined ? machine.working.endOf(now, actual.remaining ?? 0) : clock.minutes(actual.end),
    isDone,
    crew: isDone || !durationByWorkers ? 0 : (actual.workers ?? 0),
  };
}

function eligibleMachines(problem: Problem, source: PlanOperation): Machine[] {
  const only = source.actual?.machine ?? source.pin?.machine;
  const ids = only === undefined ? listedMachines(source) : [only];
  if (!ids) return problem.machines;
  return [...new Set(ids)].map((id) => machineNamed(problem, id)).sort((a, b) => a.index - b.index);
}

function compileOperation(problem: Problem, job: Job, position: number, families: Families): Operation {
  const sources = operationsOf(job.source);
  const source = sources[position];
  const { duration = source.durationByWorkers?.[0] ?? source.durationByLevel?.[0] ?? 0 } = source;
  const machines = eligibleMachines(problem, source);
  const firstMachine = machines[0]?.index ?? 0;
  let durationByMachine: Float64Array | undefined;
  if (typeof duration === 'object') {
    durationByMachine = new Float64Array(machines[machines.length - 1].index - firstMachine + 1).fill(Infinity);
    for (const { id, index } of machines) {
      durationByMachine[index - firstMachine] = Object.hasOwn(duration, id) ? duration[id] : 0;
    }
  }
  return {
    index: problem.operations.length,
    id: operationId(job.source, position),
    job,
    position,
    isLast: position === sources.length - 1,
    family: families.numberOf(familyOf(job.source, source)),
    machines,
    duration: typeof duration === 'number' ? duration : 0,
    durationByMachine,
    firstMachine,
    durationByWorkers: source.durationByWorkers?.slice(0, problem.workers),
    setup: source.setup ?? 0,
    setupOverrun: source.setupOverrun ?? 0,
    setupStep: 0,
    loads: (source.actual ? [] : (source.loads ?? [])).map((load) => ({
      step: 0,
      item: families.numberOf(load.item),
      duration: load.duration,
    })),
    pausable: source.pausable ?? true,
    pinnedStart: source.actual ? -Infinity : problem.clock.minutes(source.pin?.start ?? -Infinity),
    actual: compileActual(problem, source),
    predecessors: [],
    successors: [],
    source,
  };
}

function addJob(problem: Problem, source: PlanJob, families: Families): void {
  const count = operationsOf(source).length;
  const job: Job = {
    index: problem.jobs.length,
    id: source.id,
    release: problem.clock.minutes(source.release ?? 0),
    releaseDelay: source.releaseDelay ?? 0,
    due: problem.clock.minutes(source.due ?? Infinity),
    weight: source.weight ?? 1,
    sameMachine: count > 1 && source.sameMachine === true,
    after: [],
    operations: [],
    startedEnd: -Infinity,
    source,
  };
  for (let position = 0; position < count; position++) {
    const operation = compileOperation(problem, job, position, families);
    job.operations.push(operation);
    problem.operations.push(operation);
    operation.actual?.machine.history.push(operation);
    job.startedEnd = Math.max(job.startedEnd, operation.actual?.end ?? -Infinity);
  }
  if (job.sameMachine) {
    const common = job.operations[0].machines.filter((machine) =>
      job.operations.every((operation) => operation.machines.includes(machine)),
    );
    for (const operation of job.operations) if (!operation.actual) operation.machines = common;
  }
  problem.jobs.push(job);
  problem.jobById.set(job.id, job);
}

function shareMachineLists(problem: Problem): void {
  const lists = new Map<string, Machine[]>();
  for (const operation of problem.operations) {
    const isAll = operation.machines.length === problem.machines.length;
    const key = isAll ? 'all' : operation.machines.map((machine) => machine.index).join();
    if (!lists.has(key)) lists.set(key, isAll ? problem.machines : operation.machines);
    operation.machines = lists.get(key) as Machine[];
  }
}

function numberSteps(problem: Problem): void {
  const { operations } = problem;
  problem.operationOfStep = [...operations, ...operations];
  for (const operation of operations) {
    operation.setupStep = operations.length + operation.index;
    for (const load of operation.loads) load.step = problem.operationOfStep.push(operation) - 1;
  }
}

function linkOperations(problem: Problem): void {
  for (const job of problem.jobs) {
    job.after = [...new Set(job.source.after)].map((id) => problem.jobById.get(id) as Job);
    for (const operation of job.operations) {
      if (operation.actual) continue;
      const previous = job.operations[operation.position - 1] as Operation | undefined;
      if (previous) operation.predecessors.push(previous);
      if (!previous || previous.actual) {
        for (const { operations } of job.after) operation.predecessors.push(operations[operations.length - 1]);
      }
      for (const predecessor of operation.predecessors) predecessor.successors.push(operation);
    }
  }
}

/** The open operations in the plan's order, except that none comes before a predecessor. */
function orderOpenOperations({ operations }: Problem): Operation[] {
  const waitingFor = operations.map((operation) => operation.predecessors.filter((one) => !one.actual).length);
  const open: Operation[] = [];
  for (const reached of operations) {
    const ready = reached.actual || waitingFor[reached.index] > 0 ? [] : [reached];
    for (const operation of ready) {
      open.push(operation);
      for (const successor of operation.successors) {
        if (--waitingFor[successor.index] === 0 && successor.index < reached.index) ready.push(successor);
      }
    }
  }
  return open;
}

function settleHistory(machine: Machine): void {
  const actualOf = (operation: Operation): Actual => operation.actual as Actual;
  machine.history.sort((a, b) => actualOf(a).start - actualOf(b).start || actualOf(a).end - actualOf(b).end);
  for (const operation of machine.history) {
    machine.family = operation.family;
    machine.freeAt = Math.max(machine.freeAt, actualOf(operation).end);
  }
}

/** The plan must be valid: see `parsePlan`. */
export function compile(plan: Plan): Problem {
  const clock = new Clock(plan.start, plan.timeZone);
  const families = new Families();
  const { machines, servers } = compilePlant(plan, clock, families);
  const problem: Problem = {
    plan,
    clock,
    now: clock.minutes(plan.now ?? 0),
    goal: compileGoal(plan.goal ?? {}, clock),
    families: families.names,
    machines,
    servers,
    jobs: [],
    operations: [],
    open: [],
    operationOfStep: [],
    workers: plan.workers?.count ?? 0,
    fixedCrews: plan.workers?.fixed ?? false,
    sameOrder: plan.sameOrder ?? false,
    machineById: new Map(machines.map((machine) => [machine.id, machine])),
    serverById: new Map(servers.map((server) => [server.id, server])),
    jobById: new Map(),
    baseline: undefined,
  };
  for (const job of plan.jobs ?? []) addJob(problem, job, families);
  shareMachineLists(problem);
  numberSteps(problem);
  linkOperations(problem);
  problem.open = orderOpenOperations(problem);
  machines.forEach(settleHistory);
  return problem;
}

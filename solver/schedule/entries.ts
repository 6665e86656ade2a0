import { findOperation } from '../plan/names.ts';
import { NONE, type Operation, type Problem } from '../plan/problem.ts';
import type { Schedule, ScheduleEntry, Visit } from '../plan/result.ts';
import { lanesOf, sequenceOfLanes, type Sequence } from './sequence.ts';
import type { Timeline } from './timeline.ts';

/** A timed sequence as a result's schedule: machine by machine, each in running order. */
export function scheduleOf(timeline: Timeline): Schedule {
  const { problem, start, end, length, serverOf, crewOf, machineOf } = timeline;
  const visitOf = (step: number): Visit => {
    const visit: Visit = { start: start[step], end: end[step] };
    if (serverOf[step] !== NONE) visit.server = problem.servers[serverOf[step]].id;
    return visit;
  };
  const entryOf = ({ index, id, job, setupStep, loads, actual }: Operation): ScheduleEntry => {
    const machine = problem.machines[machineOf[index]].id;
    const entry: ScheduleEntry = { job: job.id, operation: id, machine, start: start[index], end: end[index] };
    if (!actual && length[setupStep] > 0) entry.setup = visitOf(setupStep);
    if (loads.length > 0) entry.loads = loads.map((load) => visitOf(load.step));
    if (crewOf[index] > 0) entry.workers = crewOf[index];
    return entry;
  };
  const lanes = lanesOf(problem, timeline);
  return problem.machines.flatMap(({ index, history }) =>
    [...history, ...lanes[index].map((operation) => problem.operations[operation])].map(entryOf),
  );
}

/** What a schedule says of the plan's open operations. Entries that no longer fit the plan are passed over. */
export interface ScheduleReading {
  lanes: number[][];
  /** By step; a step that the schedule lacks has the time of the operation's next one. */
  startOf: Float64Array;
  serverOf: Int32Array;
  crewOf: Int32Array;
}

export function readSchedule(problem: Problem, schedule: Schedule): ScheduleReading {
  const lanes: number[][] = problem.machines.map(() => []);
  const startOf = new Float64Array(problem.operationOfStep.length);
  const serverOf = new Int32Array(problem.operationOfStep.length).fill(NONE);
  const crewOf = new Int32Array(problem.operations.length);
  const seen = new Set<Operation>();
  for (const entry of schedule) {
    const operation = findOperation(problem, entry);
    const machine = problem.machineById.get(entry.machine);
    if (!operation || operation.actual || seen.has(operation)) continue;
    if (!machine || !operation.machines.includes(machine)) continue;
    seen.add(operation);
    lanes[machine.index].push(operation.index);
    startOf[operation.index] = entry.start;
    crewOf[operation.index] = Math.min(entry.workers ?? 0, operation.durationByWorkers?.length ?? 0);
    const readVisit = (step: number, visit: Visit | undefined, otherwise: number): number => {
      serverOf[step] = machine.servers.find((server) => server.id === visit?.server)?.index ?? NONE;
      return (startOf[step] = visit?.start ?? otherwise);
    };
    const loadStarts = operation.loads.map((load, index) => readVisit(load.step, entry.loads?.[index], entry.start));
    readVisit(operation.setupStep, entry.setup, Math.min(entry.start, ...loadStarts));
  }
  return { lanes, startOf, serverOf, crewOf };
}

/** The orders, servers and crews of a reading, perhaps with edited lanes; undefined if they wait in a circle. */
export function sequenceOfReading(problem: Problem, reading: ScheduleReading): Sequence | undefined {
  const sequence = sequenceOfLanes(problem, reading.lanes, (step) => reading.startOf[step]);
  return sequence && { ...sequence, serverOf: reading.serverOf, crewOf: reading.crewOf };
}

/** The decisions behind a schedule; undefined unless it holds every open operation in orders that can be kept. */
export function sequenceOfSchedule(problem: Problem, schedule: Schedule): Sequence | undefined {
  const reading = readSchedule(problem, schedule);
  const count = reading.lanes.reduce((sum, lane) => sum + lane.length, 0);
  return count === problem.open.length ? sequenceOfReading(problem, reading) : undefined;
}

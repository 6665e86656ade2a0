import { NONE, type Problem } from '../../plan/problem.ts';
import type { Measures, Schedule } from '../../plan/result.ts';
import { EPSILON } from '../../time/tolerance.ts';
import { checkSchedule } from '../checker/index.ts';
import { readSchedule, scheduleOf, sequenceOfReading, type ScheduleReading } from '../entries.ts';
import { Timeline } from '../timeline.ts';

/** A checked schedule, or one sentence on why there is none. */
export type Retimed = { schedule: Schedule; measures: Measures; refusal?: undefined } | { refusal: string };

function stepsInOrder(problem: Problem, lane: number[], { startOf }: ScheduleReading): number[] {
  return lane.flatMap((index) => {
    const { setupStep, loads } = problem.operations[index];
    return [setupStep, ...loads.map(({ step }) => step).sort((a, b) => startOf[a] - startOf[b]), index];
  });
}

/**
 * Keeps the machines' orders, and lets servers and workers go to whichever machine is ready first.
 * With `pinnedFirst`, pinned work goes ahead of all other, with the servers and in the order that it had.
 */
function firstComeFirstServed(problem: Problem, reading: ScheduleReading, pinnedFirst: boolean): Timeline {
  const timeline = new Timeline(problem);
  const queues = reading.lanes.map((lane) => stepsInOrder(problem, lane, reading).reverse());
  const hasRun = new Uint8Array(problem.operations.length);
  const order: number[] = [];
  const goesFirst = (step: number): boolean => pinnedFirst && problem.operationOfStep[step].pinnedStart > -Infinity;
  const urgency = (step: number, machine: number): number => {
    const operation = problem.operationOfStep[step];
    const isSetup = step === operation.setupStep;
    if (!isSetup && operation.predecessors.some(({ index, actual }) => !actual && !hasRun[index])) return Infinity;
    if (goesFirst(step)) return reading.startOf[step] - 1e9;
    const ready = Math.max(timeline.state.machineFree[machine], isSetup ? -Infinity : timeline.jobReady(operation));
    const start = problem.machines[machine].working.startAt(
      Math.max(ready, step === operation.index ? operation.pinnedStart : ready),
      1,
      true,
    );
    return Math.min(start, Number.MAX_VALUE);
  };
  for (;;) {
    let chosen = NONE;
    let soonest = Infinity;
    queues.forEach((queue, machine) => {
      const time = queue.length > 0 ? urgency(queue[queue.length - 1], machine) : Infinity;
      if (time < soonest) [chosen, soonest] = [machine, time];
    });
    if (chosen === NONE) break;
    const step = queues[chosen].pop()!;
    const [operation, machine] = [problem.operationOfStep[step], problem.machines[chosen]];
    const server = goesFirst(step) ? reading.serverOf[step] : NONE;
    if (step === operation.setupStep) timeline.placeSetup(operation, machine, server);
    else if (step !== operation.index)
      timeline.placeLoad(operation, operation.loads[step - operation.loads[0].step], machine, server);
    else {
      timeline.placeRun(operation, machine, reading.crewOf[step]);
      hasRun[step] = 1;
    }
    order.push(step);
  }
  timeline.order = Int32Array.from(order);
  return timeline;
}

function rankOf({ problem, violation, measures }: Timeline): number[] {
  const { measure, then } = problem.goal;
  return [violation, measures[measure === 'missChance' ? 'makespan' : measure], ...then.map((name) => measures[name])];
}

function ranksBefore(one: Timeline, other: Timeline): boolean {
  const otherRank = rankOf(other);
  const differences = rankOf(one).map((value, place) => value - otherRank[place]);
  return (differences.find((difference) => Math.abs(difference) > EPSILON) ?? 0) < 0;
}

/**
 * Times the machines' orders as given. The servers keep their rounds, unless serving machines as they come is better
 * for the goal: a round made for other times can leave the whole floor waiting for one machine.
 * Undefined if the orders wait for each other in a circle.
 */
export function timeReading(problem: Problem, reading: ScheduleReading): Timeline | undefined {
  const sequence = sequenceOfReading(problem, reading);
  if (!sequence) return undefined;
  const candidates = [new Timeline(problem).time(sequence)];
  if (problem.servers.length > 0 || problem.workers > 0) {
    candidates.push(firstComeFirstServed(problem, reading, false));
    if (candidates[1].violation > 0) candidates.push(firstComeFirstServed(problem, reading, true));
  }
  return candidates.reduce((best, candidate) => (ranksBefore(candidate, best) ? candidate : best));
}

export function checkTimeline(timeline: Timeline): Retimed {
  const schedule = scheduleOf(timeline);
  const { violations, measures } = checkSchedule(timeline.problem, schedule);
  return violations.length > 0 ? { refusal: violations[0].message } : { schedule, measures };
}

/** An earlier schedule's orders under the plan as it is now. */
export function retime(problem: Problem, schedule: Schedule): Retimed {
  const reading = readSchedule(problem, schedule);
  const isComplete = reading.lanes.flat().length === problem.open.length;
  if (!isComplete) return { refusal: 'Some work has no place in this schedule yet. Replan to fit it in.' };
  const timeline = timeReading(problem, reading);
  return timeline
    ? checkTimeline(timeline)
    : { refusal: 'The present order no longer suits the routings. Replan to mend it.' };
}

/** The reading without the operations that `keep` rejects, and without those that wait for one that is not in it. */
export function narrowReading(
  problem: Problem,
  reading: ScheduleReading,
  keep: (operation: number) => boolean = () => true,
): ScheduleReading {
  const kept = new Set(reading.lanes.flat().filter(keep));
  for (const { index, predecessors } of problem.open) {
    if (predecessors.some((earlier) => !earlier.actual && !kept.has(earlier.index))) kept.delete(index);
  }
  return { ...reading, lanes: reading.lanes.map((lane) => lane.filter((operation) => kept.has(operation))) };
}

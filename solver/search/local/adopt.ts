import { NONE, type Machine } from '../../plan/problem.ts';
import { lanesOf, type Sequence } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';
import { commonJobOrder } from '../../schedule/well-formed.ts';
import type { WorkingSchedule } from './working-schedule.ts';

/** How far apart, in minutes, two steps queue that must keep their order. */
const QUEUE_GAP = 1e-4;

function loadLanes({ problem, lanes }: WorkingSchedule, model: Timeline): void {
  const orders = lanesOf(problem, model);
  lanes.load(orders);
  if (problem.sameOrder) commonJobOrder(problem, orders)?.forEach((job, rank) => (lanes.jobRank[job] = rank));
  lanes.crews.fill(1);
  for (const { index, durationByWorkers } of problem.open) {
    if (durationByWorkers) lanes.crews[problem.fixedCrews ? model.machineOf[index] : index] = model.crewOf[index];
  }
}

/** The machine whose next step the model takes first. Steps that compete for nothing go at once. */
function nextInModel({ problem, dispatcher }: WorkingSchedule, model: Timeline): Machine | undefined {
  const { queue, competes, nextStep } = dispatcher;
  let first: Machine | undefined;
  for (const machine of problem.machines) {
    if (queue.keys[machine.index] === Infinity) continue;
    if (!competes[machine.index]) return machine;
    if (!first || model.start[nextStep[machine.index]] < model.start[nextStep[first.index]]) first = machine;
  }
  return first;
}

/** Gives steps the least patience with which the dispatcher repeats the model. */
function imitateQueues(schedule: WorkingSchedule, model: Timeline): void {
  const { problem, lanes, dispatcher, timeline } = schedule;
  for (const { loads } of problem.open) {
    const inTurn = loads.toSorted((a, b) => model.start[a.step] - model.start[b.step]);
    inTurn.forEach((load, turn) => (lanes.patience[load.step] = turn * QUEUE_GAP));
  }
  dispatcher.restart();
  let lastQueued = -Infinity;
  for (let machine = nextInModel(schedule, model); machine; machine = nextInModel(schedule, model)) {
    const step = dispatcher.nextStep[machine.index];
    if (dispatcher.competes[machine.index]) {
      const queued = dispatcher.queue.keys[machine.index];
      const lateBy = Math.max(0, lastQueued + QUEUE_GAP - queued);
      lanes.patience[step] += lateBy;
      lastQueued = queued + lateBy;
      // An operation's loads go by rising patience, so the ones still to come must stay behind this one.
      for (const load of problem.operationOfStep[step].loads) {
        const isLater = step >= 2 * lanes.operationCount && load.step !== step && timeline.end[load.step] === Infinity;
        if (isLater) lanes.patience[load.step] += lateBy;
      }
    }
    dispatcher.placeNext(machine);
  }
}

/**
 * Makes a well-formed sequence the working schedule. First come, first served leaves moves the most freedom, so the
 * sequence's own queues, and then its own servers, are copied only where that scores better.
 */
export function adopt(schedule: WorkingSchedule, sequence: Sequence, score: () => number): void {
  const model = new Timeline(schedule.problem).time(sequence);
  const load = (fidelity: number): number => {
    loadLanes(schedule, model);
    if (fidelity >= 2) schedule.lanes.serverOf.set(model.serverOf);
    if (fidelity >= 1) imitateQueues(schedule, model);
    if (!schedule.settle()) throw new Error('a sequence waits in a circle');
    return score();
  };
  const { servers, workers } = schedule.problem;
  const hasQueues = workers > 0 || model.serverOf.some((server) => server !== NONE);
  const scores = (!hasQueues ? [0] : servers.length > 1 ? [0, 1, 2] : [0, 1]).map(load);
  const best = scores.indexOf(Math.min(...scores));
  if (best < scores.length - 1) load(best);
}

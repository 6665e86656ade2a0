import { isFirstRound, isLastRound, type LoaderModel } from './model.ts';

// The state of a cell after some loads lies in a flat array, from `at` on: the server's fields, then each machine's.

/** When the server ended its last load. */
export const TIME = 0;
/** That load, or the number of loads at the start. */
export const LAST = 1;
export const MACHINES = 2;

/** The round whose loads the machine awaits, or FREE. */
export const ROUND = 0;
/** That round's open loads, as bits. */
export const OPEN = 1;
/** When the machine's last run ends, or its job is released. */
export const READY = 2;
export const MACHINE_FIELDS = 3;

export const FREE = -1;

export function cellStateSize(model: LoaderModel): number {
  return MACHINES + MACHINE_FIELDS * model.machines;
}

export function startCell(model: LoaderModel, state: Float64Array): void {
  state.fill(0, 0, cellStateSize(model));
  state[LAST] = model.loads;
  for (let machine = 0; machine < model.machines; machine++) state[MACHINES + MACHINE_FIELDS * machine + ROUND] = FREE;
}

function loadsOf({ firstLoad }: LoaderModel, round: number): number {
  return (1 << (firstLoad[round + 1] - firstLoad[round])) - 1;
}

/**
 * Makes the server do a load next, as early as it can. A new job takes the machine that is free soonest, which loses
 * nothing. Returns where that machine's fields lie, or -1 if the load is out of turn or all machines are taken.
 */
export function placeLoad(model: LoaderModel, state: Float64Array, at: number, load: number): number {
  const round = model.roundOf[load];
  const end = at + cellStateSize(model);
  let machine = at + MACHINES;
  let soonest = -1;
  for (; machine < end && state[machine + ROUND] !== round; machine += MACHINE_FIELDS) {
    if (state[machine + ROUND] === FREE && (soonest < 0 || state[machine + READY] < state[soonest + READY]))
      soonest = machine;
  }
  if (machine === end) {
    if (soonest < 0 || !isFirstRound(model, round)) return -1;
    machine = soonest;
    state[machine + ROUND] = round;
    state[machine + OPEN] = loadsOf(model, round);
    state[machine + READY] = Math.max(state[machine + READY], model.release[model.jobOf[round]]);
  }
  const arrival = state[at + TIME] + model.transfer[(state[at + LAST] | 0) * model.loads + load];
  const ready = state[machine + READY];
  state[at + TIME] = (arrival > ready ? arrival : ready) + model.loadTime[load];
  state[at + LAST] = load;
  state[machine + OPEN] -= 1 << (load - model.firstLoad[round]);
  if (state[machine + OPEN] === 0) {
    const finished = isLastRound(model, round);
    state[machine + READY] = state[at + TIME] + model.runTime[round];
    state[machine + ROUND] = finished ? FREE : round + 1;
    state[machine + OPEN] = finished ? 0 : loadsOf(model, round + 1);
  }
  return machine;
}

/** When the last run that has begun ends. */
export function latestEnd(model: LoaderModel, state: Float64Array, at: number): number {
  let latest = 0;
  for (let machine = 0; machine < model.machines; machine++) {
    latest = Math.max(latest, state[at + MACHINES + MACHINE_FIELDS * machine + READY]);
  }
  return latest;
}

/** The makespan of an order, Infinity if it is impossible, and each job's machine. */
export function decode(model: LoaderModel, order: Iterable<number>): { makespan: number; machineOf: Int32Array } {
  const state = new Float64Array(cellStateSize(model));
  const machineOf = new Int32Array(model.jobs);
  startCell(model, state);
  for (const load of order) {
    const machine = placeLoad(model, state, 0, load);
    if (machine < 0) return { makespan: Infinity, machineOf };
    machineOf[model.jobOf[model.roundOf[load]]] = (machine - MACHINES) / MACHINE_FIELDS;
  }
  return { makespan: latestEnd(model, state, 0), machineOf };
}

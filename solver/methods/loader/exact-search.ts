import type { Assignment } from '../../algorithms/assignment.ts';
import { DominanceTable } from '../../search/dominance-table.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Budget } from '../method.ts';
import type { TourModel } from '../changeover-tour/model.ts';
import { holdingTimes } from './bounds.ts';
import {
  cellStateSize,
  FREE,
  LAST,
  latestEnd,
  MACHINE_FIELDS,
  MACHINES,
  OPEN,
  placeLoad,
  READY,
  ROUND,
  startCell,
  TIME,
} from './cell-state.ts';
import { isLastRound, type LoaderModel } from './model.ts';

/** The done loads and the last one must fit in one whole number. */
export const MOST_EXACT_LOADS = 46;
const NODES_PER_CLOCK_CHECK = 512;

/**
 * Depth-first search over the server's order. A state is dropped if its bound misses the target, or if an earlier one
 * with the same loads done and the same last load had the server and every machine ready no later.
 */
export class ExactLoadSearch {
  private readonly model: LoaderModel;
  private readonly duals: Assignment;
  private readonly incumbent: Incumbent<Int32Array>;
  private readonly budget: Budget;
  private readonly size: number;
  /** One cell state for each depth. */
  private readonly states: Float64Array;
  private readonly order: Int32Array;
  private readonly done: Uint8Array;
  private readonly holding: Float64Array;
  /** By stop of the server's tour: the arcs into it, by their cost beyond the duals. */
  private readonly approaches: { from: number; extra: number }[][];
  private readonly seen: DominanceTable;
  private readonly label: Float64Array;
  private target = Infinity;
  private nodes = 0;

  /** `tour` must count the last run, and `duals` solve its assignment. */
  constructor(
    model: LoaderModel,
    tour: TourModel,
    duals: Assignment,
    incumbent: Incumbent<Int32Array>,
    budget: Budget,
  ) {
    this.model = model;
    this.duals = duals;
    this.incumbent = incumbent;
    this.budget = budget;
    this.size = cellStateSize(model);
    this.states = new Float64Array((model.loads + 1) * this.size);
    this.order = new Int32Array(model.loads);
    this.done = new Uint8Array(model.loads);
    this.holding = holdingTimes(model);
    this.approaches = Array.from({ length: tour.stops }, (_, to) =>
      Array.from(this.order, (_, from) => ({
        from,
        extra: tour.cost[from * tour.stops + to] - duals.rowDual[from] - duals.columnDual[to],
      }))
        .filter(({ extra }) => extra < Infinity)
        .sort((first, second) => first.extra - second.extra),
    );
    this.label = new Float64Array(1 + model.machines);
    this.seen = new DominanceTable(this.label.length);
  }

  run(): void {
    startCell(this.model, this.states);
    this.target = this.incumbent.target();
    if (this.explore(0, 0)) this.incumbent.exhaust();
  }

  /** False if the budget ran out. */
  private explore(depth: number, doneSet: number): boolean {
    const { model, states, done, incumbent } = this;
    if (depth === model.loads) {
      incumbent.consider(latestEnd(model, states, depth * this.size), () => this.order.slice());
      this.target = incumbent.target();
      return true;
    }
    if (++this.nodes % NODES_PER_CLOCK_CHECK === 0) {
      if (this.budget.expired()) return false;
      this.target = incumbent.target();
    }
    const at = (depth + 1) * this.size;
    const children = [];
    for (let load = 0; load < model.loads; load++) {
      if (done[load] || !this.enter(depth, load)) continue;
      const bound = this.boundAt(at);
      done[load] = 0;
      if (bound > this.target) continue;
      if (this.seen.admit((doneSet + 2 ** load) * 64 + load, this.labelAt(at))) children.push({ load, bound });
    }
    for (const { load, bound } of children.sort((first, second) => first.bound - second.bound)) {
      if (bound > this.target) break;
      this.enter(depth, load);
      if (!this.explore(depth + 1, doneSet + 2 ** load)) return false;
      done[load] = 0;
    }
    return true;
  }

  private enter(depth: number, load: number): boolean {
    const at = (depth + 1) * this.size;
    for (let field = at; field < at + this.size; field++) this.states[field] = this.states[field - this.size];
    if (placeLoad(this.model, this.states, at, load) < 0) return false;
    this.order[depth] = load;
    this.done[load] = 1;
    return true;
  }

  private boundAt(at: number): number {
    const onMachines = this.machineBound(at);
    return onMachines > this.target ? onMachines : Math.max(onMachines, this.serverBound(at));
  }

  /** Each job's own remainder, and all remaining work shared evenly. */
  private machineBound(at: number): number {
    const { model, states, holding, done } = this;
    const { firstLoad, firstRound, loadTime } = model;
    let longest = 0;
    let total = 0;
    let soonestFree = Infinity;
    for (let machine = at + MACHINES; machine < at + this.size; machine += MACHINE_FIELDS) {
      const round = states[machine + ROUND] | 0;
      let end = Math.max(states[machine + READY], states[at + TIME]);
      if (round !== FREE) {
        let rest = model.runTime[round] + (isLastRound(model, round) ? 0 : holding[round + 1]);
        for (let load = firstLoad[round]; load < firstLoad[round + 1]; load++) if (!done[load]) rest += loadTime[load];
        const untouched = states[machine + OPEN] === (1 << (firstLoad[round + 1] - firstLoad[round])) - 1;
        end += untouched ? holding[round] : rest;
      }
      longest = Math.max(longest, end);
      soonestFree = Math.min(soonestFree, end);
      total += end;
    }
    for (let job = 0; job < model.jobs; job++) {
      const round = firstRound[job];
      let load = firstLoad[round];
      while (load < firstLoad[round + 1] && !done[load]) load++;
      if (load < firstLoad[round + 1]) continue;
      longest = Math.max(longest, Math.max(soonestFree, model.release[job]) + holding[round]);
      total += holding[round];
    }
    return Math.max(longest, total / model.machines);
  }

  /** The duals of the rest of the server's tour, and each open stop's cheapest approach beyond them. */
  private serverBound(at: number): number {
    const { model, done, approaches } = this;
    const { rowDual, columnDual } = this.duals;
    const last = this.states[at + LAST] | 0;
    let bound = this.states[at + TIME] + rowDual[last];
    for (let stop = 0; stop <= model.loads; stop++) {
      if (stop < model.loads && done[stop]) continue;
      const arcs = approaches[stop];
      let index = 0;
      while (index < arcs.length && done[arcs[index].from] && arcs[index].from !== last) index++;
      if (index === arcs.length) return Infinity;
      bound += columnDual[stop] + arcs[index].extra + (stop < model.loads ? rowDual[stop] + model.loadTime[stop] : 0);
    }
    return bound;
  }

  /** The server's time, then the machines' in an order that states with the same loads done share. */
  private labelAt(at: number): Float64Array {
    const { states, label } = this;
    label[0] = states[at + TIME];
    for (let machine = at + MACHINES; machine < at + this.size; machine += MACHINE_FIELDS) {
      let place = 1;
      for (let other = at + MACHINES; other < at + this.size; other += MACHINE_FIELDS) {
        const ahead =
          states[other + ROUND] - states[machine + ROUND] || states[other + READY] - states[machine + READY];
        if ((ahead || other - machine) < 0) place++;
      }
      label[place] = Math.max(states[machine + READY], label[0]);
    }
    return label;
  }
}

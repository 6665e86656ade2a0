import { SetIndex } from '../../../algorithms/set-index.ts';
import { NONE, type Operation, type Problem, type Server } from '../../../plan/problem.ts';
import type { NominalMeasure } from '../../../plan/schema.ts';
import { MOVED, TOTAL_OF } from '../../../schedule/floor-state.ts';
import { DominanceTable } from '../../../search/dominance-table.ts';
import { sortFirst } from '../bounds/water-filling.ts';
import { serverTeams } from './branching.ts';
import type { PartialSchedule } from './partial-schedule.ts';

/** About 60 MB of remembered keys. */
const MOST_KEY_WORDS = 15_000_000;

/**
 * Remembers partial schedules, to tell when an earlier one has done the same steps, left the same setups behind,
 * and is nowhere later or dearer. This is sound only if branches are explored by rising start, then machine: the
 * first optimal schedule in that order then has no dominated prefix.
 */
export class Dominance {
  private readonly problem: Problem;
  private readonly partial: PartialSchedule;
  private readonly totals: number[];
  private readonly teams: Server[][];
  private readonly awaited: Operation[];
  private readonly steps: number[];
  private readonly key: Int32Array;
  private readonly index: SetIndex;
  private readonly table: DominanceTable;
  private readonly figures: Float64Array;
  /** The figures, with each time raised to the floor where nothing can make use of an earlier one. */
  private readonly slackened: Float64Array;
  private readonly teamFree: Float64Array;

  constructor(problem: Problem, partial: PartialSchedule) {
    const { machines, servers, open, goal, baseline } = problem;
    this.problem = problem;
    this.partial = partial;
    this.totals = [goal.measure as NominalMeasure, ...goal.then].map((measure) => TOTAL_OF[measure]);
    if (baseline?.stability) this.totals.push(MOVED);
    this.teams = serverTeams(problem);
    this.awaited = open.filter((operation) => operation.successors.length > 0);
    this.steps = open.flatMap(({ index, loads }) => [index, ...loads.map((load) => load.step)]);
    const words = Math.ceil(this.steps.length / 32) + 4 * machines.length + servers.length + partial.jobsBefore.length;
    this.key = new Int32Array(words);
    this.index = new SetIndex(words);
    this.figures = new Float64Array(
      this.totals.length + machines.length + servers.length + problem.workers + this.awaited.length,
    );
    this.slackened = this.figures.slice();
    this.table = new DominanceTable(this.figures.length);
    this.teamFree = new Float64Array(servers.length);
  }

  /** Remembers the present partial schedule unless it is dominated. No later step starts before `floor`. */
  isDominated(floor: number): boolean {
    const { index, key } = this;
    this.readKey();
    this.readFigures(floor);
    const slot = index.size * key.length < MOST_KEY_WORDS ? index.add(key) : index.indexOf(key);
    if (slot === NONE) return false;
    return this.table.dominates(slot, this.slackened) || !this.table.admit(slot, this.figures);
  }

  private readKey(): void {
    const { key, partial, problem, steps } = this;
    const { machineFamily, machineLast, machineCrew, serverFamily } = partial.timeline.state;
    const lastAlwaysMatters = partial.jobsBefore.length > 0 || Boolean(problem.baseline?.stability);
    let word = Math.ceil(steps.length / 32);
    key.fill(0, 0, word);
    for (let bit = 0; bit < steps.length; bit++) if (partial.isPlaced(steps[bit])) key[bit >> 5] |= 1 << bit;
    for (const { index, table } of problem.machines) {
      const last = machineLast[index];
      const isHeld = last !== NONE && problem.operations[last].job.sameMachine && !problem.operations[last].isLast;
      key[word++] = partial.holder[index];
      key[word++] = table ? machineFamily[index] : 0;
      key[word++] = lastAlwaysMatters || isHeld ? last : NONE;
      key[word++] = machineCrew[index];
    }
    for (const { index, table } of problem.servers) key[word++] = table ? serverFamily[index] : 0;
    key.set(partial.jobsBefore, word);
  }

  private readFigures(floor: number): void {
    const { figures, slackened, partial, teamFree } = this;
    const { state, end } = partial.timeline;
    let count = 0;
    const add = (figure: number, least: number): void => {
      figures[count] = figure;
      slackened[count++] = Math.max(figure, least);
    };
    for (const total of this.totals) add(state.totals[total], -Infinity);
    for (const free of state.machineFree) add(free, floor);
    for (const free of state.workerFree) add(free, floor);
    for (const team of this.teams) {
      team.forEach(({ index }, member) => (teamFree[member] = state.serverFree[index]));
      sortFirst(teamFree, team.length);
      // A server who travels uses the time before the floor to get there.
      team.forEach(({ table }, member) => add(teamFree[member], table ? -Infinity : floor));
    }
    for (const { index, successors } of this.awaited) {
      const isAwaited = end[index] < Infinity && successors.some((successor) => !partial.isPlaced(successor.index));
      add(isAwaited ? end[index] : 0, isAwaited ? floor : 0);
    }
  }
}

import { runTime, setupTime } from '../../../plan/lengths.ts';
import { NONE, type Machine, type Operation, type Problem, type Server } from '../../../plan/problem.ts';
import type { Branch, PartialSchedule } from './partial-schedule.ts';

/** Servers who differ in nothing, and have no place to come from. */
export function serverTeams({ servers, machines }: Problem): Server[][] {
  const teams: Server[][] = [];
  const isAlike = (one: Server, other: Server): boolean =>
    !one.table &&
    !other.table &&
    one.working === other.working &&
    machines.every((machine) => machine.servers.includes(one) === machine.servers.includes(other));
  for (const server of servers) {
    const team = teams.find(([first]) => isAlike(first, server));
    if (team) team.push(server);
    else teams.push([server]);
  }
  return teams;
}

function areTwins({ open }: Problem, one: Machine, other: Machine): boolean {
  const runsAlike = (operation: Operation): boolean =>
    operation.machines.includes(one)
      ? operation.machines.includes(other) && runTime(operation, one) === runTime(operation, other)
      : !operation.machines.includes(other);
  return (
    (['working', 'table', 'family', 'speed', 'needsServer'] as const).every((field) => one[field] === other[field]) &&
    one.history.length + other.history.length === 0 &&
    one.servers.length === other.servers.length &&
    one.servers.every((server) => other.servers.includes(server)) &&
    open.every(runsAlike)
  );
}

/** Lists the ways to go on from a partial schedule, without those that merely swap equal machines or servers. */
export class Branching {
  private readonly problem: Problem;
  private readonly partial: PartialSchedule;
  /** By machine. */
  private readonly runnable: Operation[][];
  private readonly teams: Server[][][];
  private readonly earlierTwin: number[];

  constructor(problem: Problem, partial: PartialSchedule) {
    const { machines, open, goal, baseline } = problem;
    this.problem = problem;
    this.partial = partial;
    this.runnable = machines.map((machine) => open.filter((operation) => operation.machines.includes(machine)));
    const teams = serverTeams(problem);
    this.teams = machines.map((machine) => teams.filter(([first]) => machine.servers.includes(first)));
    // Budgets and earlier schedules tell equal machines apart.
    const mayMerge = goal.kind === 'nominal' && !baseline?.stability;
    this.earlierTwin = machines.map((machine) =>
      machines.findLastIndex((other) => mayMerge && other.index < machine.index && areTwins(problem, machine, other)),
    );
  }

  list(): Branch[] {
    const { problem, partial } = this;
    const { timeline, holder } = partial;
    const branches: Branch[] = [];
    for (const machine of problem.machines) {
      if (holder[machine.index] !== NONE) {
        this.addAfterSetup(branches, problem.operations[holder[machine.index]], machine);
        continue;
      }
      const twin = this.earlierTwin[machine.index];
      if (twin !== NONE && holder[twin] === NONE && timeline.state.machineLast[twin] === NONE) continue;
      for (const operation of this.runnable[machine.index]) {
        if (!partial.maySetUp(operation, machine)) continue;
        const length = setupTime(operation, machine, timeline.state.machineFamily[machine.index]);
        this.addVisit(branches, operation.setupStep, machine, length);
      }
    }
    return branches;
  }

  private addAfterSetup(branches: Branch[], operation: Operation, machine: Machine): void {
    const { partial } = this;
    if (partial.timeline.jobReady(operation) === Infinity) return;
    const loads = operation.loads.filter((load) => !partial.isPlaced(load.step));
    for (const load of loads) this.addVisit(branches, load.step, machine, load.duration);
    if (loads.length > 0) return;
    operation.durationByWorkers?.forEach((_, index) =>
      branches.push({ step: operation.index, machine, choice: index + 1 }),
    );
  }

  /**
   * Steps are taken in the order of their starts, so at nominal times the first of a team to be free is as good as
   * any. Under risk it matters whom a step waits for, and only those who have done nothing yet are alike.
   */
  private addVisit(branches: Branch[], step: number, machine: Machine, length: number): void {
    if (length === 0 || !machine.needsServer) return void branches.push({ step, machine, choice: NONE });
    const { serverFree } = this.partial.timeline.state;
    for (const team of this.teams[machine.index]) {
      let first = team[0].index;
      for (const { index } of team) if (serverFree[index] < serverFree[first]) first = index;
      branches.push({ step, machine, choice: first });
      if (this.problem.goal.kind === 'nominal') continue;
      for (const { index } of team) {
        if (index !== first && serverFree[index] > this.problem.now) branches.push({ step, machine, choice: index });
      }
    }
  }
}

import { findRefusals, goalDefinition } from '../../../solver/goals/index.ts';
import { compile } from '../../../solver/plan/compile.ts';
import type { GoalKind } from '../../../solver/plan/goal.ts';
import { nameOf } from '../../../solver/plan/names.ts';
import type { Operation, Problem } from '../../../solver/plan/problem.ts';
import type { Measures, Result, Schedule } from '../../../solver/plan/result.ts';
import { reviseOperations } from '../../../solver/plan/editing/revise.ts';
import type { NominalMeasure, Plan } from '../../../solver/plan/schema.ts';
import { sequenceOfSchedule } from '../../../solver/schedule/entries.ts';
import { Mover } from '../../../solver/schedule/editing/move.ts';
import { pin, startingWithin, unpin, type PinPart } from '../../../solver/schedule/editing/pins.ts';
import type { Placement } from '../../../solver/schedule/reports/placements.ts';
import { retime } from '../../../solver/schedule/editing/retime.ts';
import { Timeline } from '../../../solver/schedule/timeline.ts';
import { formatCount, formatLength } from '../../format/numbers.ts';
import { useRuns } from '../../stores/runs.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { toast } from '../../ui/index.ts';
import { useScheduleView } from './view.ts';

/** The goals whose answer is nothing but the orders of machines and servers. */
const ORDER_GOALS: GoalKind[] = ['nominal', 'worst', 'regret', 'chance'];
const BOTH: PinPart[] = ['machine', 'start'];

export const BY_HAND = 'by-hand';

export function decidesOrders({ goal }: Problem): boolean {
  return ORDER_GOALS.includes(goal.kind);
}

/** Why the schedule cannot be rearranged just now. */
export function editingObstacle(): string | undefined {
  const { problem, outOfDate } = useWorkspace();
  if (useRuns().running) return 'The search is still running. Stop it to rearrange the schedule.';
  if (outOfDate) return 'The schedule is out of date. Retime it or replan first.';
  return decidesOrders(problem!)
    ? undefined
    : 'Under this goal the schedule comes with fixed starts or a policy, which a move would break.';
}

/**
 * `bound` must be one of this very problem. Only a nominal goal's value is read off the schedule here, as that is
 * quick enough for every step of a drag: see `valued`.
 */
export function resultByHand(
  { goal }: Problem,
  { schedule, measures }: { schedule: Schedule; measures: Measures },
  bound?: number,
): Result {
  const value =
    goal.kind === 'nominal' ? { objective: measures[goal.measure as NominalMeasure], certainty: 'exact' as const } : {};
  return {
    status: 'feasible',
    ...value,
    ...(bound === undefined ? {} : { bound }),
    method: BY_HAND,
    seconds: 0,
    schedule,
    measures,
  };
}

/** The result with its value under a goal about risk, if it lacks one. */
export function valued(problem: Problem, result: Result): Result {
  if (result.objective !== undefined || findRefusals(problem).length > 0) return result;
  const sequence = sequenceOfSchedule(problem, result.schedule!)!;
  const { value, certainty } = goalDefinition(problem).valuer!(problem).value(new Timeline(problem).time(sequence));
  return Number.isFinite(value) ? { ...result, objective: value, certainty } : result;
}

export function changePlan(label: string, plan: Plan): void {
  useWorkspace().edit(label, (draft) => (draft.plan = plan));
}

/**
 * Pins that agree with the schedule leave it valid. What was proved still holds only if a nominal plan has merely
 * gained pins; under risk, pins also bear on the value.
 */
function changePins(label: string, plan: Plan, onlyAdds: boolean): void {
  const workspace = useWorkspace();
  const { result, outOfDate, problem } = workspace;
  if (!result?.schedule || outOfDate || !decidesOrders(problem!)) return changePlan(label, plan);
  const { bound, objective, certainty, ...unvalued } = result;
  const isNominal = problem!.goal.kind === 'nominal';
  const unproved: Result = { ...unvalued, ...(isNominal && { objective, certainty }), status: 'feasible' };
  const kept = isNominal && onlyAdds ? result : valued(compile(plan), unproved);
  workspace.edit(label, (draft) => Object.assign(draft, { plan, result: kept }), { keepsSchedule: true });
}

export function pinOperations(operations: Operation[], parts = BOTH): void {
  changePins('Pin', pin(useScheduleView().placements!, operations, parts), true);
}

export function unpinOperations(operations: Operation[], parts = BOTH): void {
  changePins('Unpin', unpin(useWorkspace().problem!, operations, parts), false);
}

export function togglePins(operations: Operation[]): void {
  const open = operations.filter(({ actual }) => !actual);
  if (open.length === 0) return;
  if (open.every(({ source }) => source.pin)) unpinOperations(open);
  else pinOperations(open);
}

export function freeze(hours: number): void {
  const operations = startingWithin(useScheduleView().placements!, hours * 60);
  const stretch = `the next ${formatLength(hours * 60)}`;
  if (operations.length === 0) return void toast(`Nothing starts in ${stretch}.`);
  changePins('Freeze', pin(useScheduleView().placements!, operations, BOTH), true);
  toast(`Pinned ${formatCount(operations.length, 'operation')} in ${stretch}.`);
}

/** Pins a run to a start of the planner's choice, and retimes the rest around it. Returns why that cannot be. */
export function pinStartAt({ operation, machine }: Placement, start: number): string | undefined {
  const workspace = useWorkspace();
  const obstacle = editingObstacle();
  if (obstacle) return obstacle;
  const before = workspace.problem!;
  const change = { pin: { ...operation.source.pin, start: before.clock.toInstant(start) } };
  const problem = compile(reviseOperations(before, (other) => (other === operation ? change : undefined)));
  const mover = new Mover(problem, workspace.result!.schedule!, problem.operations[operation.index]);
  const retimed = mover.moveToPin(problem.machines[machine.index]);
  if (retimed.refusal !== undefined) return retimed.refusal;
  workspace.edit(`Pin ${nameOf(operation)}`, (draft) =>
    Object.assign(draft, { plan: problem.plan, result: valued(problem, resultByHand(problem, retimed)) }),
  );
  return undefined;
}

/** Brings an out-of-date schedule up to date without changing its order. */
export function retimeInPlace(): void {
  const workspace = useWorkspace();
  const retimed = retime(workspace.problem!, workspace.result!.schedule!);
  if (retimed.refusal !== undefined) return void toast(retimed.refusal, { tone: 'warning' });
  workspace.edit(
    'Retime',
    (draft) => (draft.result = valued(workspace.problem!, resultByHand(workspace.problem!, retimed))),
  );
}

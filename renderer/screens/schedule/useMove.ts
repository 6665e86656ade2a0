import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { nameOf } from '../../../solver/plan/names.ts';
import type { Problem } from '../../../solver/plan/problem.ts';
import type { Result } from '../../../solver/plan/result.ts';
import { Mover, type Slot } from '../../../solver/schedule/editing/move.ts';
import type { ChartPoint, DragState } from '../../gantt/model.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { toast } from '../../ui/index.ts';
import { editingObstacle, resultByHand, valued } from './editing.ts';
import { useScheduleView } from './view.ts';

export interface Moving {
  mover: Mover;
  byKeyboard: boolean;
  /** Why it may not move at all. */
  obstacle?: string;
  /** Undefined while the pointer is over no machine. */
  slot?: Slot;
  /** What a drop here would give, or why it is refused. */
  result?: Result;
  refusal?: string;
}

export interface Move {
  moving: ComputedRef<Moving | undefined>;
  drag: ComputedRef<DragState | undefined>;
  pickUp(operation: number, byKeyboard?: boolean): void;
  hover(point: ChartPoint): void;
  step(key: string): void;
  putDown(dropped: boolean): void;
}

const MOST_REMEMBERED = 30;

/**
 * The machines' orders leave the servers' rounds open, and the search chooses those better than a retiming can. So
 * orders that the planner has had before get back the very schedule that they had: a move and its reverse cancel.
 */
const remembered = new WeakMap<Problem, Map<string, Result>>();

function keyOf(mover: Mover, slot: Slot): string {
  return mover.lanesWith(slot).join(';');
}

function remember(mover: Mover, result: Result): void {
  const known = remembered.get(mover.problem) ?? new Map<string, Result>();
  remembered.set(mover.problem, known.set(keyOf(mover, mover.home!), result));
  // The first is the search's own, which is the one most worth keeping.
  if (known.size > MOST_REMEMBERED) known.delete([...known.keys()][1]);
}

/** One operation on its way to another place, by pointer or by keyboard. Nothing changes until it is put down. */
export function useMove(): Move {
  const workspace = useWorkspace();
  const view = useScheduleView();
  const moving = shallowRef<Moving>();

  function pickUp(index: number, byKeyboard = false): void {
    const problem = workspace.problem!;
    const mover = new Mover(problem, workspace.result!.schedule!, problem.operations[index]);
    const obstacle = mover.heldBy() ?? editingObstacle();
    view.selection = [index];
    if (obstacle && byKeyboard) return void toast(obstacle, { tone: 'warning' });
    if (!obstacle) remember(mover, workspace.result!);
    moving.value = { mover, byKeyboard, obstacle, refusal: obstacle, slot: mover.home };
  }

  function tryOut(slot: Slot | undefined): void {
    const { mover, byKeyboard, obstacle, slot: current } = moving.value!;
    if (obstacle || (slot?.machine === current?.machine && slot?.position === current?.position)) return;
    const known = slot && remembered.get(mover.problem)?.get(keyOf(mover, slot));
    if (!slot || known) return void (moving.value = { mover, byKeyboard, slot, result: known });
    const retimed = mover.moveTo(slot);
    const result =
      retimed.refusal === undefined ? resultByHand(mover.problem, retimed, workspace.result!.bound) : undefined;
    moving.value = { mover, byKeyboard, slot, result, refusal: retimed.refusal };
  }

  function hover({ row, time }: ChartPoint): void {
    const mover = moving.value?.mover;
    if (mover?.home)
      tryOut(row?.kind === 'machine' ? mover.slotAt(mover.problem.machines[row.resource], time) : undefined);
  }

  function step(key: string): void {
    const { mover, slot } = moving.value!;
    const { operation } = mover;
    const direction = key === 'ArrowLeft' || key === 'ArrowUp' ? -1 : 1;
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const slots = mover.slotsOn(slot!.machine);
      tryOut(slots[slots.findIndex(({ position }) => position === slot!.position) + direction] ?? slot);
    } else {
      const machine = operation.machines[operation.machines.indexOf(slot!.machine) + direction];
      if (machine) tryOut(mover.slotAt(machine, view.placements!.byOperation[operation.index]!.run.from));
    }
    view.reveal(operation);
  }

  function putDown(dropped: boolean): void {
    const { mover, result, refusal } = moving.value ?? {};
    moving.value = undefined;
    if (!mover || !dropped) return;
    if (refusal) toast(`Not moved. ${refusal}`, { tone: 'warning' });
    else if (result && result !== workspace.result)
      workspace.edit(`Move ${nameOf(mover.operation)}`, (draft) => (draft.result = valued(mover.problem, result)));
  }

  // An undo, or an answer that arrives meanwhile, takes away the schedule that the move was based on.
  watch([() => workspace.result, () => workspace.plan], () => putDown(false));

  const drag = computed(() => {
    if (!moving.value) return undefined;
    const { mover, obstacle, refusal } = moving.value;
    const eligible = new Set(obstacle ? [] : mover.operation.machines.map(({ id }) => id));
    return { operation: mover.operation.index, eligible, refused: refusal !== undefined };
  });
  return { moving: computed(() => moving.value), drag, pickUp, hover, step, putDown };
}

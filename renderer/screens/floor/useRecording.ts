import { markRaw, ref, type Ref } from 'vue';
import type { Placement, Placements } from '../../../solver/schedule/reports/placements.ts';
import { recordProgress } from '../../../solver/schedule/editing/progress.ts';
import { useHistory } from '../../stores/history.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { toast } from '../../ui/index.ts';
import { clockTime } from '../schedule/replan/clock-time.ts';

interface Report {
  placement: Placement;
  state: 'started' | 'done';
  time: number;
  refusal?: string;
}

export interface Recording {
  /** A report whose time has to be asked for, because the PC's clock is of no use for this plan. */
  asking: Ref<Report | undefined>;
  record(placement: Placement, state: Report['state']): void;
  answer(): void;
}

/** The floor's one way of changing a scenario: it records actuals, and moves now along with them. */
export function useRecording(placements: () => Placements): Recording {
  const workspace = useWorkspace();
  const history = useHistory();
  const asking = ref() as Recording['asking'];

  /** Returns why the report cannot be true. */
  function save({ placement, state, time }: Report): string | undefined {
    const current = placements().byOperation[placement.operation.index];
    if (current?.entry.job !== placement.entry.job)
      return 'The schedule has changed meanwhile. Close this and look again.';
    const outcome = recordProgress(
      placements().problem,
      current,
      state === 'done' ? { start: current.run.from, end: time } : { start: time },
    );
    if (outcome.refusal !== undefined) return outcome.refusal;
    const label = `${placement.entry.job} ${state}`;
    workspace.edit(label, (draft) => (draft.plan = outcome.plan));
    const run = (): unknown => history.undoLabel === label && history.undo();
    toast(`${label} at ${workspace.dates.time(time)}.`, { tone: 'good', action: { label: 'Undo', run } });
    return undefined;
  }

  function record(placement: Placement, state: Report['state']): void {
    const time = clockTime(placements());
    if (time === undefined) {
      const lastEnd = placement.machine.history.at(-1)?.actual!.end ?? -Infinity;
      asking.value = {
        placement: markRaw(placement),
        state,
        time: state === 'done' ? placement.run.to : Math.max(placement.run.from, lastEnd),
      };
      return;
    }
    const refusal = save({ placement, state, time });
    if (refusal) toast(refusal, { tone: 'warning' });
  }

  function answer(): void {
    const refusal = save(asking.value!);
    asking.value = refusal ? { ...asking.value!, refusal } : undefined;
  }

  return { asking, record, answer };
}

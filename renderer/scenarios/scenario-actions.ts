import { Archive, ArchiveRestore, HardHat, NotebookPen, Pencil, Share, Trash2, X } from 'lucide-vue-next';
import type { Scenario } from '../../service/model/records.ts';
import { api } from '../host/api.ts';
import { useHistory } from '../stores/history.ts';
import { useLibrary } from '../stores/library.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { askText, confirmAction, type MenuAction, toast } from '../ui/index.ts';
import { exportScenario } from './transfer.ts';

/** What can be done to a scenario in its present state. */
export function scenarioActions(scenario: Scenario): MenuAction[] {
  const workspace = useWorkspace();
  const library = useLibrary();
  const { id, name, note, state, summary } = scenario;

  async function rename(): Promise<void> {
    const answer = await askText({ title: 'Rename scenario', label: 'Name', value: name, action: 'Rename' });
    if (answer) await library.updateScenario('Rename scenario', scenario, { name: answer });
  }

  async function annotate(): Promise<void> {
    const answer = await askText({
      title: `Note on “${name}”`,
      label: 'Note',
      value: note,
      action: 'Save',
      optional: true,
    });
    if (answer !== undefined) await library.updateScenario('Edit note', scenario, { note: answer });
  }

  async function release(): Promise<void> {
    const text = 'Its data has changed since it was optimized, so the floor would work to an old schedule.';
    if (summary.outOfDate && !(await confirmAction({ title: `Release “${name}”?`, text, action: 'Release anyway' })))
      return;
    await workspace.release(id);
    toast(`The floor now works to “${name}”.`, { tone: 'good' });
  }

  async function remove(): Promise<void> {
    await library.updateScenario('Delete scenario', scenario, { state: 'deleted' });
    toast(`“${name}” is deleted.`, {
      action: {
        label: 'Restore',
        run: () => library.updateScenario('Restore scenario', { ...scenario, state: 'deleted' }, { state }),
      },
    });
  }

  async function purge(): Promise<void> {
    const text = 'Its data and its runs are removed. This cannot be undone.';
    if (!(await confirmAction({ title: `Delete “${name}” for good?`, text, action: 'Delete for good', danger: true })))
      return;
    await api.scenarios.purge({ id });
    useHistory().forget();
  }

  const restore = {
    label: 'Restore',
    icon: ArchiveRestore,
    run: () => library.updateScenario('Restore scenario', scenario, { state: 'active' }),
  };
  if (state === 'deleted') return [restore, { label: 'Delete for good…', icon: Trash2, danger: true, run: purge }];

  const floor =
    workspace.plant?.releasedId === id
      ? { label: 'Withdraw from the floor', icon: X, run: () => workspace.release(null) }
      : {
          label: 'Release to the floor',
          icon: HardHat,
          disabled: state !== 'active' || (summary.result?.objective === undefined && !summary.result?.measures),
          run: release,
        };
  return [
    floor,
    { label: 'Rename…', icon: Pencil, run: rename },
    { label: note ? 'Edit note…' : 'Add a note…', icon: NotebookPen, run: annotate },
    { label: 'Export for another PC', icon: Share, run: () => exportScenario(scenario) },
    state === 'archived'
      ? restore
      : {
          label: 'Archive',
          icon: Archive,
          run: () => library.updateScenario('Archive scenario', scenario, { state: 'archived' }),
        },
    { label: 'Delete', icon: Trash2, danger: true, run: remove },
  ];
}

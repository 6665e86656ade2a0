import { SCREENS } from '../../service/model/records.ts';
import type { Command } from '../../service/rpc/desktop-bridge.ts';
import { desktop } from '../host/desktop.ts';
import { printPage } from '../host/files.ts';
import { exportScenario } from '../scenarios/transfer.ts';
import { useDocuments } from '../stores/documents.ts';
import { useHistory } from '../stores/history.ts';
import { type FrameDialog, useNavigation } from '../stores/navigation.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { chooseAndOpen } from './open-files.ts';
import { hasShortcutModifier } from './shortcut.ts';

const TEXT_FIELD = 'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [readonly])';

const isTyping = (): boolean => document.activeElement?.matches(TEXT_FIELD) === true;
const isInDialog = (): boolean => document.querySelector('.ui-dialog') !== null;

/** Binds the shortcuts and the desktop's menus. */
export function bindCommands(): void {
  const history = useHistory();
  const navigation = useNavigation();
  const workspace = useWorkspace();
  const documents = useDocuments();
  const runs = useRuns();

  const show = (dialog: FrameDialog) => () => (navigation.dialog = dialog);
  const withScenario = (run: () => unknown) => () => workspace.scenario && run();
  // Inside a text field, undo belongs to the text.
  const step = (direction: 'undo' | 'redo') => () =>
    isTyping() ? document.execCommand(direction) : history[direction]();

  const commands: Record<Command, () => unknown> = {
    open: chooseAndOpen,
    export: withScenario(() => exportScenario(workspace.scenario!)),
    print: printPage,
    undo: step('undo'),
    redo: step('redo'),
    optimize: () => {
      // Leaving a field commits what was typed in it.
      if (isTyping()) (document.activeElement as HTMLElement).blur();
      return runs.running ? runs.stop() : runs.optimize();
    },
    scenarios: withScenario(show('scenarios')),
    branch: withScenario(show('newScenario')),
    backups: show('backups'),
    about: show('about'),
  };

  function commandFor({ key, code, shiftKey }: KeyboardEvent): (() => unknown) | undefined {
    const letter = key.toLowerCase();
    if (letter === 'z' || letter === 'y')
      return isTyping() ? undefined : commands[letter === 'y' || shiftKey ? 'redo' : 'undo'];
    if (isInDialog()) return undefined;
    const screen = SCREENS[Number(/^Digit(\d)$/.exec(code)?.[1]) - 1];
    if (screen) return () => navigation.go(screen);
    return letter === 'enter' ? commands.optimize : letter === 'o' ? commands.open : undefined;
  }

  desktop?.onCommand((command) => void commands[command]());
  window.addEventListener('keydown', (event) => {
    const command = hasShortcutModifier(event) && !event.defaultPrevented && commandFor(event);
    if (!command) return;
    event.preventDefault();
    command();
  });
  window.addEventListener('beforeunload', (event) => {
    if (documents.failed) event.preventDefault();
  });
}

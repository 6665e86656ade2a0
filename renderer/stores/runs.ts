import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef } from 'vue';
import type { RunEnding } from '../../service/events.ts';
import type { ActiveRun } from '../../service/model/records.ts';
import type { SolveRequest } from '../../service/model/schemas.ts';
import type { Result } from '../../solver/plan/result.ts';
import { formatCount } from '../format/numbers.ts';
import { api, onEvent } from '../host/api.ts';
import { toast } from '../ui/toasts.ts';
import { useDocuments } from './documents.ts';
import { useLibrary } from './library.ts';
import { useNavigation } from './navigation.ts';
import { useSetting } from './settings.ts';
import { useWorkspace } from './workspace.ts';

export type TracePoint = Pick<Result, 'seconds' | 'objective' | 'bound'>;

const JOB_FIELDS: unknown[] = ['jobs', 'goal', 'now'];

/** Optimisations under way or waiting, in any window. */
export const useRuns = defineStore('runs', () => {
  const workspace = useWorkspace();
  const documents = useDocuments();
  const library = useLibrary();
  const navigation = useNavigation();
  const seconds = useSetting('optimize.seconds', 10);
  const active = shallowRef<ActiveRun[]>([]);
  const traces = shallowReactive(new Map<string, TracePoint[]>());
  /** The scenario whose run has been asked for, which counts as running before the service confirms it. */
  const requested = shallowRef<string>();

  const current = computed(() => active.value.find(({ scenarioId }) => scenarioId === workspace.scenario?.id));
  const running = computed(
    () => current.value !== undefined || (!!requested.value && requested.value === workspace.scenario?.id),
  );

  void api.runs.active().then((runs) => (active.value = runs));
  onEvent('runsChanged', (runs) => {
    for (const { scenarioId } of runs) {
      if (!active.value.some((known) => known.scenarioId === scenarioId)) traces.delete(scenarioId);
    }
    active.value = runs;
  });
  onEvent('runProgress', ({ scenarioId, result }) => addPoint(scenarioId, result));
  onEvent('runEnded', announce);

  function addPoint(scenarioId: string, { seconds, objective, bound }: Result): void {
    traces.set(scenarioId, [...(traces.get(scenarioId) ?? []), { seconds, objective, bound }]);
  }

  function announce({ scenarioId, outcome, error }: RunEnding): void {
    const name = library.scenarios.find(({ id }) => id === scenarioId)?.name;
    const isOpen = scenarioId === workspace.scenario?.id;
    if (error) {
      const kept = outcome === 'none' ? '' : ' The best answer so far is kept.';
      toast(`${isOpen || !name ? '' : `“${name}”: `}${error}${kept}`, { tone: 'danger' });
    } else if (outcome === 'superseded' && name) {
      toast(`“${name}” was edited while it was being optimized. That answer is in its run history.`, {
        tone: 'warning',
      });
    } else if (outcome === 'kept' && name) {
      toast(`Nothing better was found for “${name}”, so it keeps its answer.`);
    } else if (outcome === 'attached' && name && !isOpen) {
      toast(`“${name}” is optimized.`, { tone: 'good' });
    }
  }

  function showProblems(): void {
    const [{ path, message }, ...others] = workspace.issues;
    const more = others.length > 0 ? ` (and ${formatCount(others.length, 'more problem')})` : '';
    const run = (): void => navigation.go(JOB_FIELDS.includes(path[0]) ? 'jobs' : 'plant', { path });
    toast(message + more, { tone: 'warning', action: path[0] === 'goal' ? undefined : { label: 'Show', run } });
  }

  /** Resolves when the run ends, with its answer if that became the scenario's result. */
  async function optimize(request: SolveRequest = {}): Promise<Result | undefined> {
    const scenarioId = workspace.scenario?.id;
    if (!scenarioId || running.value) return undefined;
    if (workspace.issues.length > 0) return void showProblems();
    // These two screens show nothing of a run.
    if (navigation.screen === 'plant' || navigation.screen === 'jobs') navigation.go('schedule');
    requested.value = scenarioId;
    try {
      await documents.flush();
      // Stop may have been pressed while the edits were being saved.
      if (requested.value !== scenarioId) return undefined;
      const { outcome } = await api.runs.optimize({
        scenarioId,
        request: { ...request, seconds: request.seconds ?? seconds.value },
      });
      if (outcome !== 'attached') return undefined;
      const document = await documents.load(scenarioId);
      await document.sync();
      const { result } = document.content;
      if (result) addPoint(scenarioId, result);
      return result;
    } catch (error) {
      return void toast((error as Error).message, { tone: 'danger' });
    } finally {
      if (requested.value === scenarioId) requested.value = undefined;
    }
  }

  async function enqueue(scenarioIds: string[]): Promise<void> {
    await documents.flush();
    await api.runs.enqueue({ scenarioIds, request: { seconds: seconds.value } });
  }

  /** Stops the open scenario's run, which keeps its best answer. */
  async function stop(): Promise<void> {
    if (!current.value) requested.value = undefined;
    if (workspace.scenario) await api.runs.stop({ scenarioIds: [workspace.scenario.id] });
  }

  const trace = computed(() => traces.get(workspace.scenario?.id ?? '') ?? []);
  return { seconds, active, current, running, trace, optimize, enqueue, stop };
});

import { onScopeDispose, type ShallowRef, shallowRef, watch } from 'vue';
import type { PlanIssue, PlanPath } from '../../solver/plan/issue.ts';
import type { CellIssues } from '../grid/index.ts';
import { type Target, useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';

const SMALL_PLAN = 500;
const PAUSE_MS = 400;

export interface Place {
  row: number;
  key: string;
}

/** The plan's problems. A large plan is checked in a pause, so that typing in it stays quick. */
export function useProblems(): ShallowRef<PlanIssue[]> {
  const workspace = useWorkspace();
  const problems = shallowRef<PlanIssue[]>([]);
  const check = (): void => void (problems.value = workspace.issues);
  let timer: number | undefined;
  watch(
    () => workspace.plan,
    ({ jobs = [] }) => {
      clearTimeout(timer);
      if (jobs.length <= SMALL_PLAN) check();
      else timer = window.setTimeout(check, PAUSE_MS);
    },
    { immediate: true },
  );
  onScopeDispose(() => clearTimeout(timer));
  return problems;
}

/** The problems that lie in one grid. `locate` gives the cell of a path, if it has one there. */
export function cellIssues(problems: PlanIssue[], locate: (path: PlanPath) => Place | undefined): CellIssues {
  const issues: CellIssues = new Map();
  for (const { path, message } of problems) {
    const place = locate(path);
    if (place) issues.set(place.row, (issues.get(place.row) ?? new Map<string, string>()).set(place.key, message));
  }
  return issues;
}

/** Finds the cells of a list, such as `['calendars', 2, 'closed']`, whose columns are keyed by its fields. */
export function placeUnder(list: PlanPath): (path: PlanPath) => Place | undefined {
  return (path) => {
    const [row, key = 'id'] = path.slice(list.length);
    return list.every((step, depth) => step === path[depth]) && typeof row === 'number'
      ? { row, key: String(key) }
      : undefined;
  };
}

export function showProblem({ path }: PlanIssue): void {
  useNavigation().go(path[0] === 'jobs' ? 'jobs' : 'plant', { path });
}

/** Calls back, once the screen is drawn, with each place that it is asked to show. */
export function onTarget(show: (target: Omit<Target, 'path'> & { path: PlanPath }) => void): void {
  const navigation = useNavigation();
  watch(
    () => navigation.target,
    (target) => target && queueMicrotask(() => show({ ...target, path: (target.path ?? []) as PlanPath })),
    { immediate: true, flush: 'post' },
  );
}

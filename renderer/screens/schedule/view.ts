import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Job, Operation } from '../../../solver/plan/problem.ts';
import { explainJob } from '../../../solver/schedule/reports/explain.ts';
import { figuresOf } from '../../../solver/schedule/reports/key-figures.ts';
import { lastPlacement, readPlacements } from '../../../solver/schedule/reports/placements.ts';
import type { ColourBy, TimeWindow } from '../../gantt/index.ts';
import { useSetting } from '../../stores/settings.ts';
import { useWorkspace } from '../../stores/workspace.ts';

export type Panel = 'summary' | 'details' | 'replan';

function mentions(job: Job, families: string[], text: string): boolean {
  const { id, name, product } = job.source;
  const words = [id, name, product, ...job.operations.map(({ family }) => families[family])];
  return words.some((word) => word?.toLowerCase().includes(text));
}

/** What the planner is looking at on the Schedule screen. It outlives a visit to another screen, but not the scenario. */
export const useScheduleView = defineStore('scheduleView', () => {
  const workspace = useWorkspace();
  const colourBy = useSetting<ColourBy>('schedule.colourBy', 'family');
  const mode = ref<'chart' | 'load'>('chart');
  const panel = ref<Panel>('summary');
  const window = shallowRef<TimeWindow>();
  const search = ref('');
  /** Operation indexes. */
  const selection = shallowRef<number[]>([]);
  /** Whether the chart shows the chain of causes behind the selected job. */
  const showsChain = ref(false);
  /** Jobs that a panel wants to stand out. */
  const spotlight = shallowRef<string[]>();
  /** A new value asks the chart to bring that operation into sight. */
  const revealed = shallowRef<{ operation: number }>();

  const placements = computed(() => {
    const { problem, result } = workspace;
    return problem && result?.schedule && readPlacements(problem, result.schedule);
  });
  const figures = computed(() => placements.value && figuresOf(placements.value));
  const selected = computed(() => selection.value.flatMap((index) => placements.value?.byOperation[index] ?? []));
  /** Causes are only true of a schedule that suits its plan, and whose starts are as early as they can be. */
  const canExplain = computed(() => !workspace.outOfDate && workspace.problem?.goal.kind !== 'criticality');
  const explanation = computed(() => {
    const [only, ...others] = selected.value;
    return only && others.length === 0 && canExplain.value
      ? explainJob(placements.value!, only.operation.job)
      : undefined;
  });
  const matches = computed(() => {
    const text = search.value.trim().toLowerCase();
    const problem = workspace.problem;
    return text && problem ? problem.jobs.filter((job) => mentions(job, problem.families, text)) : undefined;
  });

  function reveal({ index }: Operation): void {
    mode.value = 'chart';
    revealed.value = { operation: index };
  }

  function select(operation: Operation): void {
    selection.value = [operation.index];
    panel.value = 'details';
    reveal(operation);
  }

  function selectJob(job: Job, withChain = false): void {
    const last = placements.value && lastPlacement(placements.value, job);
    if (last) select(last.operation);
    showsChain.value = withChain;
  }

  watch(
    () => workspace.scenario?.id,
    () => {
      selection.value = [];
      search.value = '';
      panel.value = 'summary';
      window.value = spotlight.value = undefined;
    },
  );
  // An index may mean another operation once jobs have come or gone.
  watch(
    () => workspace.problem,
    (problem, before) => {
      selection.value = selection.value.filter(
        (index) => problem?.operations[index]?.job.id === before?.operations[index]?.job.id,
      );
    },
  );

  return {
    colourBy,
    mode,
    panel,
    window,
    search,
    selection,
    showsChain,
    spotlight,
    revealed,
    placements,
    figures,
    selected,
    canExplain,
    explanation,
    matches,
    reveal,
    select,
    selectJob,
  };
});

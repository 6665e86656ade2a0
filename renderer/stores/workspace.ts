import { freeze, produce } from 'immer';
import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef } from 'vue';
import type { PlantContent, ScenarioContent } from '../../service/model/content.ts';
import { isEqual } from '../../service/model/patch.ts';
import { compile } from '../../solver/plan/compile.ts';
import type { Result } from '../../solver/plan/result.ts';
import { PLAN_FORMAT } from '../../solver/plan/schema.ts';
import { findIssues } from '../../solver/plan/validation/validate.ts';
import { dateFormats } from '../format/dates.ts';
import { api, onEvent } from '../host/api.ts';
import { emptyPlan } from '../scenarios/empty-plan.ts';
import { useDocuments } from './documents.ts';
import { useHistory } from './history.ts';
import { useLibrary } from './library.ts';
import { useSelection } from './selection.ts';

export interface NewContent extends Partial<ScenarioContent> {
  name: string;
}

const NOTHING: ScenarioContent = freeze({ plan: { format: PLAN_FORMAT }, catalog: [] }, true);

/** The open scenario, as every screen reads and edits it. Its data is immutable: a change is a new value. */
export const useWorkspace = defineStore('workspace', () => {
  const selection = useSelection();
  const library = useLibrary();
  const documents = useDocuments();
  const history = useHistory();

  const saved = computed(() => selection.opened?.scenario.content ?? NOTHING);
  /** The best answer of the run under way. It is shown for as long as what it would replace is unchanged. */
  const live = shallowRef<{ over: ScenarioContent; result: Result }>();
  const liveResult = computed(() => {
    const { over, result } = live.value ?? {};
    return over?.plan === saved.value.plan && over.result === saved.value.result ? result : undefined;
  });
  const content = computed<ScenarioContent>(() =>
    liveResult.value ? freeze({ ...saved.value, result: liveResult.value, outOfDate: undefined }) : saved.value,
  );

  const plan = computed(() => saved.value.plan);
  const issues = computed(() => findIssues(plan.value));
  const start = computed(() => plan.value.start);
  const timeZone = computed(() => plan.value.timeZone);

  onEvent('runProgress', ({ scenarioId, revision, result }) => {
    const document = selection.opened?.scenario;
    if (document?.id !== scenarioId || result.status === 'unknown') return;
    if (liveResult.value || (document.revision === revision && document.isSaved)) {
      live.value = { over: saved.value, result: freeze(result, true) };
    }
  });

  onEvent('runEnded', async ({ scenarioId, outcome }) => {
    const document = selection.opened?.scenario;
    if (document?.id === scenarioId) {
      await document.sync();
      // An answer that the service could not store stays on screen, like any other unsaved edit.
      if (outcome === 'none' && liveResult.value) documents.change(document, 'Optimize', content.value);
    }
    if (document?.id === scenarioId || !liveResult.value) live.value = undefined;
  });

  /** A change of the plan puts the result out of date, unless the same edit replaces the result or `keepsSchedule`. */
  function edit(label: string, recipe: (draft: ScenarioContent) => void, { keepsSchedule = false } = {}): void {
    const document = selection.opened?.scenario;
    const before = content.value;
    let after = produce(before, (draft) => void recipe(draft));
    if (!document || after === before) return;
    if (after.result !== before.result) {
      after = { ...after, outOfDate: undefined };
    } else if (isEqual(after.plan, before.plan)) {
      if (isEqual(after, before)) return;
      after = { ...(liveResult.value ? saved.value : after), plan: before.plan, catalog: after.catalog };
    } else if (after.result && !keepsSchedule) {
      after = { ...after, outOfDate: true };
    }
    documents.change(document, label, freeze(after));
  }

  /** Replaces the content as it is given, with no judgement on whether its result is current. */
  function replace(label: string, whole: ScenarioContent): void {
    if (selection.opened) documents.change(selection.opened.scenario, label, freeze(whole, true));
  }

  function editPlant(label: string, recipe: (draft: PlantContent) => void): void {
    const document = selection.opened?.plant;
    const after = document && produce(document.content, (draft) => void recipe(draft));
    if (after && after !== document.content) documents.change(document, label, after);
  }

  /** A branch of the open scenario. Without a plan of its own it is a copy, result included. */
  async function createScenario(fields: NewContent & { note?: string; open?: boolean }): Promise<string> {
    const { name, note, open = true, ...given } = fields;
    const parent = selection.scenario!;
    const inherited = given.plan || given.result ? { plan: plan.value, catalog: saved.value.catalog } : content.value;
    const own = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    const { id } = await api.scenarios.create({
      plantId: parent.plantId,
      parentId: parent.id,
      name,
      note,
      content: { ...inherited, ...own },
    });
    history.record({
      label: 'New scenario',
      undo: () => api.scenarios.update({ id, state: 'deleted' }),
      redo: () => api.scenarios.update({ id, state: 'active' }).then(() => selection.open(id)),
    });
    await (open ? selection.open(id) : selection.refresh());
    return id;
  }

  async function createPlant({ name, plan = emptyPlan(), catalog = [], ...rest }: NewContent): Promise<string> {
    const { id, plantId } = await api.plants.create({
      name,
      scenarioName: 'Base plan',
      content: { plan, catalog, ...rest },
    });
    history.record({
      label: 'New plant',
      undo: () => api.plants.update({ id: plantId, deleted: true }),
      redo: () => api.plants.update({ id: plantId, deleted: false }).then(() => selection.open(id)),
    });
    await selection.open(id);
    return id;
  }

  async function release(releasedId: string | null): Promise<void> {
    await library.updatePlant(releasedId ? 'Release' : 'Withdraw from the floor', selection.plant!, { releasedId });
    await selection.refresh();
  }

  return {
    content,
    plan,
    issues,
    problem: computed(() => (issues.value.length === 0 ? markRaw(compile(plan.value)) : undefined)),
    catalog: computed(() => saved.value.catalog),
    result: computed(() => content.value.result),
    outOfDate: computed(() => content.value.outOfDate === true),
    dates: computed(() => dateFormats({ start: start.value, timeZone: timeZone.value })),
    scenario: computed(() => selection.scenario),
    scenarios: computed(() => library.scenarios.filter(({ state }) => state === 'active')),
    plant: computed(() => selection.plant),
    plants: computed(() => library.plants.filter(({ deleted }) => !deleted)),
    plantContent: computed<PlantContent>(() => selection.opened?.plant.content ?? NOTHING),
    open: selection.open,
    edit,
    replace,
    editPlant,
    createScenario,
    createPlant,
    release,
  };
});

import type { Stores } from '../storage/create.ts';
import { required } from '../rpc/errors.ts';
import { WORK_FORMAT, type WorkFile } from './work-file.ts';

/** One scenario with its plant, or without `scenarioId` the whole plant. Deleted scenarios stay behind. */
export function exportWork({ store, contents }: Stores, plantId: string, scenarioId?: string): WorkFile {
  const { name, releasedId } = required(store.plants.find(plantId), 'plant');
  const chosen = store.scenarios
    .list(plantId)
    .filter(({ id, state }) => (scenarioId ? id === scenarioId : state !== 'deleted'));
  required(chosen[0], 'scenario');

  const plans: WorkFile['plans'] = [];
  const positions = new Map<string, number>();
  const runsOf = (id: string): WorkFile['scenarios'][number]['runs'] =>
    store.runs.list(id).map((listed) => {
      const { run, plan, result } = store.runs.find(listed.id)!;
      const text = JSON.stringify(plan);
      if (!positions.has(text)) positions.set(text, plans.push(plan) - 1);
      return { run, plan: positions.get(text)!, result };
    });

  const scenarios = chosen.map(({ plantId, summary, ...fields }) => ({
    ...fields,
    // A scenario that travels alone is meant to be worked on.
    state: !scenarioId && fields.state === 'archived' ? ('archived' as const) : ('active' as const),
    content: contents.read(fields.id).content,
    runs: runsOf(fields.id),
  }));
  return {
    format: WORK_FORMAT,
    plant: { id: plantId, name, releasedId, content: contents.read(plantId).content },
    scenarios,
    plans,
  };
}

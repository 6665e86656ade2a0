import { freeze } from 'immer';
import { shallowRef } from 'vue';
import type { Plant, Scenario } from '../../service/model/records.ts';
import type { Arrival } from '../../service/transfer/import.ts';
import { formatCount } from '../format/numbers.ts';
import { api } from '../host/api.ts';
import { saveFile } from '../host/files.ts';
import { useDocuments } from '../stores/documents.ts';
import { useHistory } from '../stores/history.ts';
import { useSelection } from '../stores/selection.ts';
import { toast } from '../ui/toasts.ts';

/** Scenarios from a file that differ from their twins here, waiting for the planner's decision. */
export const unsettled = shallowRef<Arrival['differing']>([]);

export async function settleNext(): Promise<void> {
  unsettled.value = unsettled.value.slice(1);
  if (unsettled.value.length > 0) await useSelection().open(unsettled.value[0].id);
}

/** Shows what a file from another PC has brought. */
export async function welcome({
  plantId,
  isNewPlant,
  scenarioId,
  addedIds,
  differing,
  plantContent,
}: Arrival): Promise<void> {
  const setPresent = async (isPresent: boolean): Promise<void> => {
    if (isNewPlant) return api.plants.update({ id: plantId, deleted: !isPresent });
    for (const id of addedIds) await api.scenarios.update({ id, state: isPresent ? 'active' : 'deleted' });
  };
  if (addedIds.length > 0)
    useHistory().record({ label: 'Import', undo: () => setPresent(false), redo: () => setPresent(true) });
  await useSelection().open(differing[0]?.id ?? scenarioId);
  unsettled.value = [...differing, ...unsettled.value];

  if (addedIds.length > 0) toast(`Imported ${formatCount(addedIds.length, 'scenario')}.`, { tone: 'good' });
  else if (differing.length === 0) toast('The scenarios in that file are already here, unchanged.');
  if (!plantContent) return;
  const run = async (): Promise<void> => {
    const documents = useDocuments();
    documents.change(await documents.load(plantId), 'Import plant data', freeze(plantContent, true));
  };
  toast('The plant’s own data differs in the file. What is here has been kept.', {
    action: { label: 'Take the file’s', run },
  });
}

export async function exportScenario({ id, plantId, name }: Scenario): Promise<void> {
  await useDocuments().flush();
  const plant = useSelection().plant!;
  saveFile(`${plant.name} - ${name}.shiftwright`, await api.transfer.export({ plantId, scenarioId: id }));
}

export async function exportPlant({ id, name }: Plant): Promise<void> {
  await useDocuments().flush();
  saveFile(`${name}.shiftwright`, await api.transfer.export({ plantId: id }));
}

export async function duplicatePlant(plant: Plant): Promise<void> {
  await useDocuments().flush();
  const { id } = await api.transfer.duplicatePlant({ id: plant.id });
  useHistory().record({
    label: 'Duplicate plant',
    undo: () => api.plants.update({ id, deleted: true }),
    redo: () => api.plants.update({ id, deleted: false }),
  });
  await useSelection().open(id);
}

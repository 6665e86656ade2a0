import { z } from 'zod';
import { action } from '../action.ts';
import { displayName, scenarioContent } from '../model/schemas.ts';
import { required, ServiceError } from '../rpc/errors.ts';
import { addPlant, addScenario } from '../storage/create.ts';

export const plants = {
  list: action(z.void(), (_input, { store }) => store.plants.list()),

  /** Makes a plant and its first scenario, which it returns. */
  create: action(
    z.object({ name: displayName, scenarioName: displayName, content: scenarioContent }),
    ({ name, scenarioName, content }, context) => {
      const scenario = context.store.write(() => {
        const plant = addPlant(context, name, content);
        return addScenario(context, { plantId: plant.id, name: scenarioName }, content);
      });
      context.emit('listsChanged', null);
      return scenario;
    },
  ),

  update: action(
    z.object({
      id: z.string(),
      name: displayName.optional(),
      releasedId: z.string().nullable().optional(),
      deleted: z.boolean().optional(),
    }),
    ({ id, ...changes }, { store, emit }) => {
      store.write(() => {
        const released = changes.releasedId ? store.scenarios.find(changes.releasedId) : undefined;
        if (changes.releasedId && (released?.plantId !== id || released.state !== 'active')) {
          throw new ServiceError('input', 'Only an active scenario of this plant can be released.');
        }
        store.plants.put({ ...required(store.plants.find(id), 'plant'), ...changes });
      });
      emit('listsChanged', null);
    },
  ),

  /** Removes a deleted plant for good. */
  purge: action(z.object({ id: z.string() }), ({ id }, { store, emit }) => {
    store.write(() => {
      if (!store.plants.find(id)?.deleted) throw new ServiceError('input', 'Delete the plant first.');
      for (const document of [{ id }, ...store.scenarios.list(id)]) store.documents.remove(document.id);
      store.plants.remove(id);
      store.runs.removeUnusedPlans();
    });
    emit('listsChanged', null);
  }),
};

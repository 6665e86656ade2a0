import { z } from 'zod';
import { action } from '../action.ts';
import { displayName, scenarioContent } from '../model/schemas.ts';
import { required, ServiceError } from '../rpc/errors.ts';
import { addScenario, freeName } from '../storage/create.ts';

const byId = z.object({ id: z.string() });

export const scenarios = {
  list: action(z.object({ plantId: z.string() }), ({ plantId }, { store }) => store.scenarios.list(plantId)),

  find: action(byId, ({ id }, { store }) => store.scenarios.find(id)),

  create: action(
    z.object({
      plantId: z.string(),
      parentId: z.string().nullable().default(null),
      name: displayName,
      note: z.string().default(''),
      content: scenarioContent,
    }),
    ({ content, ...fields }, context) => {
      const { store } = context;
      const scenario = store.write(() => {
        required(store.plants.find(fields.plantId), 'plant');
        const others = store.scenarios.list(fields.plantId).filter(({ state }) => state !== 'deleted');
        return addScenario(context, { ...fields, name: freeName(fields.name, others) }, content);
      });
      context.emit('listsChanged', null);
      return scenario;
    },
  ),

  update: action(
    byId.extend({
      name: displayName.optional(),
      note: z.string().optional(),
      state: z.enum(['active', 'archived', 'deleted']).optional(),
    }),
    ({ id, ...changes }, { store, emit }) => {
      store.write(() => {
        const scenario = { ...required(store.scenarios.find(id), 'scenario'), ...changes };
        store.scenarios.put(scenario);
        if (scenario.state === 'active') return;
        if (store.plants.find(scenario.plantId)?.releasedId === id) {
          throw new ServiceError(
            'input',
            `The floor is working to “${scenario.name}”. Withdraw it, or release another.`,
          );
        }
        if (!store.scenarios.list(scenario.plantId).some(({ state }) => state === 'active')) {
          throw new ServiceError(
            'input',
            'A plant keeps at least one scenario. Make another first, or delete the plant.',
          );
        }
      });
      emit('listsChanged', null);
    },
  ),

  /** Removes a deleted scenario for good. */
  purge: action(byId, ({ id }, { store, emit }) => {
    store.write(() => {
      const scenario = required(store.scenarios.find(id), 'scenario');
      if (scenario.state !== 'deleted') throw new ServiceError('input', 'Delete the scenario first.');
      store.scenarios.remove(scenario);
      store.documents.remove(id);
      store.runs.removeUnusedPlans();
    });
    emit('listsChanged', null);
  }),
};

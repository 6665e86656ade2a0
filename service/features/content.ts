import { z } from 'zod';
import { action } from '../action.ts';

const patch = z.object({
  path: z.array(z.union([z.string(), z.int().min(0)])),
  value: z.unknown().optional(),
  splice: z.object({ at: z.int().min(0), remove: z.int().min(0), insert: z.array(z.unknown()) }).optional(),
});

/** The content of a plant or a scenario, by its id. */
export const content = {
  read: action(z.object({ id: z.string() }), ({ id }, { contents }) => contents.read(id)),

  revision: action(z.object({ id: z.string() }), ({ id }, { store }) => store.documents.revision(id)),

  /** Returns the new revision once the change is on the disk. Refuses a change made on an older one. */
  change: action(
    z.object({ id: z.string(), revision: z.int(), patches: z.array(patch) }),
    ({ id, revision, patches }, { contents, emit }) => {
      const next = contents.change(id, revision, patches);
      emit('saved', { id, revision: next });
      return next;
    },
  ),
};

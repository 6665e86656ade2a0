import { z } from 'zod';
import { action } from '../action.ts';

/** The database as a whole, and its backups. */
export const data = {
  status: action(z.void(), (_input, { storage }) => storage.status()),

  /** Tries again to open a database that could not be opened, or gives up a lost one. */
  open: action(z.object({ startEmpty: z.boolean() }), async (options, { storage }) => {
    await storage.open(options);
    return storage.status();
  }),

  backups: action(z.void(), (_input, { storage }) => storage.folder.backups.list()),

  backUp: action(z.void(), (_input, { storage }) => storage.backUp('manual')),

  restore: action(z.object({ name: z.string() }), async ({ name }, { storage, queue }) => {
    await queue.stop();
    await storage.restore(name);
  }),
};

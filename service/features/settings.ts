import { z } from 'zod';
import { action } from '../action.ts';

export const settings = {
  all: action(z.void(), (_input, { store }) => store.settings.all()),

  set: action(z.object({ key: z.string(), value: z.unknown().optional() }), ({ key, value }, { store }) =>
    store.settings.set(key, value),
  ),
};

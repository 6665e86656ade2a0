import { z } from 'zod';
import { InputError } from '../../solver/plan/issue.ts';
import { parseJsonFile } from '../../solver/plan/json.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import { findShapeIssues } from '../../solver/plan/validation/shape-issues.ts';
import { findIssues } from '../../solver/plan/validation/validate.ts';
import { action } from '../action.ts';
import { exportWork } from '../transfer/export.ts';
import { type Arrival, importWork, withNewIds } from '../transfer/import.ts';
import { isWorkFile, parseWorkFile } from '../transfer/work-file.ts';

/** Files that carry a plan, a scenario or a plant. */
export const transfer = {
  export: action(
    z.object({ plantId: z.string(), scenarioId: z.string().optional() }),
    ({ plantId, scenarioId }, context) =>
      JSON.stringify(context.store.read(() => exportWork(context, plantId, scenarioId))),
  ),

  /** Imports carried work, or reads a plan. A plan needs the right form; its other problems can be mended on screen. */
  open: action(
    z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) }),
    async ({ name, bytes }, context): Promise<{ plan: Plan } | { arrival: Arrival }> => {
      const json = parseJsonFile(bytes, name);
      if (!isWorkFile(json)) {
        if (findShapeIssues(json).length === 0) return { plan: json as Plan };
        throw new InputError(`${name} cannot be opened. ${findIssues(json)[0].message}`);
      }
      const file = parseWorkFile(json, name);
      const { resultHolds } = await import('../solving/holds.ts');
      for (const { content } of file.scenarios) if (content.result && !resultHolds(content)) content.outOfDate = true;
      const arrival = context.store.write(() => importWork(context, file));
      context.emit('listsChanged', null);
      return { arrival };
    },
  ),

  duplicatePlant: action(z.object({ id: z.string() }), ({ id }, context) => {
    const { plantId } = context.store.write(() => importWork(context, withNewIds(exportWork(context, id))));
    context.emit('listsChanged', null);
    return { id: plantId };
  }),
};

import { loadHighs } from '../../milp/index.ts';
import { grainOfQueue } from '../overrun-completion/solve.ts';
import { completionOffset } from '../common/uncertain/shape.ts';
import { AS_ORDER, methodsOf } from '../common/uncertain/specialist.ts';
import { benchOf } from './shape.ts';
import { constructPublished, improvePublished, provePublished, withoutSwaps } from './solve.ts';

export const publishedOrder = methodsOf({
  name: 'published-order',
  goal: 'swaps',
  shapeOf: benchOf,
  form: AS_ORDER,
  grainOf: (bench) => (bench.partial && bench.swaps > 0 ? 0 : grainOfQueue(withoutSwaps(bench))),
  offsetOf: completionOffset,
  construct: constructPublished,
  prove: async (bench, search) => provePublished(bench, await loadHighs(), search),
  improve: async (bench, search) => improvePublished(bench, await loadHighs(), search),
});

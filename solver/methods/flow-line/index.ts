import { specialist } from '../common/nominal/specialist.ts';
import { pairBound } from './pair-bound.ts';
import { searchFlowLine, searchWhole } from './search.ts';
import { flowShape, type FlowShape } from './shape.ts';

/** The pair bound sorts the jobs once for each two stages. */
const MOST_PAIR_WORK = 2e6;

export const FLOW_LINE_METHODS = specialist<FlowShape, Int32Array>('flow-line', flowShape, [
  {
    stage: 'bound',
    share: 0.1,
    fits: ({ model }) => model.jobs * model.stages ** 2 <= MOST_PAIR_WORK,
    run: ({ model }, incumbent) => incumbent.raiseBound(pairBound(model)),
  },
  {
    stage: 'prove',
    share: 0.3,
    // On longer lines a beam is hardly ever complete.
    fits: ({ model }) => model.jobs <= 14 || (model.stages <= 10 && model.jobs <= 100),
    run: ({ model }, incumbent, context) => searchWhole(model, 2, incumbent, context, context.random),
  },
  {
    stage: 'improve',
    share: 0.99,
    run: ({ model }, incumbent, context) => searchFlowLine(model, incumbent, context, context.random),
  },
]);

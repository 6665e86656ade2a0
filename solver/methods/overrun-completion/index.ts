import { completionOffset } from '../common/uncertain/shape.ts';
import { AS_ORDER, methodsOf } from '../common/uncertain/specialist.ts';
import { queueOf } from './shape.ts';
import { grainOfQueue, improveQueue, proveQueue } from './solve.ts';

export const overrunCompletion = methodsOf({
  name: 'overrun-completion',
  goal: 'worst',
  shapeOf: (problem) => (problem.goal.measure === 'completion' ? queueOf(problem) : undefined),
  form: AS_ORDER,
  grainOf: grainOfQueue,
  offsetOf: completionOffset,
  prove: proveQueue,
  improve: improveQueue,
});

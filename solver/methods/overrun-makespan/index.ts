import { AS_LISTS, methodsOf } from '../common/uncertain/specialist.ts';
import { bankOf } from './shape.ts';
import { grainOfBank, improveBank, proveBank } from './solve.ts';

export const overrunMakespan = methodsOf({
  name: 'overrun-makespan',
  goal: 'worst',
  shapeOf: bankOf,
  form: AS_LISTS,
  grainOf: grainOfBank,
  offsetOf: ({ now }) => now,
  prove: proveBank,
  improve: improveBank,
});

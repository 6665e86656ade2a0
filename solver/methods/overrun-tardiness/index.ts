import { grainOf } from '../common/uncertain/search.ts';
import { AS_ORDER, methodsOf } from '../common/uncertain/specialist.ts';
import { dueQueueOf } from './shape.ts';
import { improveTardiness, proveTardiness } from './solve.ts';

export const overrunTardiness = methodsOf({
  name: 'overrun-tardiness',
  goal: 'worst',
  shapeOf: dueQueueOf,
  form: AS_ORDER,
  grainOf: ({ nominal, overrun, due, weight, budget }) =>
    grainOf(nominal, overrun, due) * grainOf(weight) * grainOf([budget]),
  prove: proveTardiness,
  improve: improveTardiness,
});

import { grainOf } from '../common/uncertain/search.ts';
import { completionOffset } from '../common/uncertain/shape.ts';
import { AS_ORDER, methodsOf } from '../common/uncertain/specialist.ts';
import { flowLineOf, twoMachineLineOf } from './shape.ts';
import { proveTwoMachines } from './two-machines.ts';
import { improveLine, proveLine } from './weighted.ts';

export const overrunTwoMachines = methodsOf({
  name: 'overrun-two-machines',
  goal: 'worst',
  shapeOf: twoMachineLineOf,
  form: AS_ORDER,
  grainOf: ([first, second]) =>
    grainOf(first.nominal, first.overrun, second.nominal, second.overrun) * grainOf([first.budget, second.budget]),
  offsetOf: ({ now }) => now,
  prove: proveTwoMachines,
});

export const overrunFlow = methodsOf({
  name: 'overrun-flow',
  goal: 'worst',
  shapeOf: flowLineOf,
  form: AS_ORDER,
  grainOf: ({ nominal, overrun, weight }) => grainOf(nominal, overrun) * grainOf(weight),
  offsetOf: completionOffset,
  prove: proveLine,
  improve: improveLine,
});

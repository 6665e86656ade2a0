import { AS_LISTS, methodsOf } from '../common/uncertain/specialist.ts';
import { grainOfCrews } from './contest.ts';
import { crewsOf } from './shape.ts';
import { constructCrews, improveCrews, proveCrews } from './solve.ts';

export const regretMakespan = methodsOf({
  name: 'regret-makespan',
  goal: 'regret',
  shapeOf: crewsOf,
  form: AS_LISTS,
  grainOf: grainOfCrews,
  construct: constructCrews,
  prove: proveCrews,
  improve: improveCrews,
});

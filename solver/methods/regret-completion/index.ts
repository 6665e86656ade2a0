import { orderBy } from '../../algorithms/arrays.ts';
import { grainOf } from '../common/uncertain/search.ts';
import { AS_LISTS, methodsOf, type AnswerForm } from '../common/uncertain/specialist.ts';
import { levelsInLists } from './levels.ts';
import { benchesOf } from './shape.ts';
import { constructLevels, improveLevels, proveLevels } from './solve.ts';

const AS_RANKING: AnswerForm<Int32Array> = {
  toSequence(problem, ranking) {
    const { machines } = problem;
    const lists = machines.map(({ index }) =>
      [...ranking].filter((_, rank) => rank % machines.length === index).reverse(),
    );
    return AS_LISTS.toSequence(problem, lists);
  },
  fromSequence(problem, sequence) {
    const levels = levelsInLists(AS_LISTS.fromSequence(problem, sequence));
    return orderBy(levels.length, (job) => levels[job]);
  },
};

export const regretCompletion = methodsOf({
  name: 'regret-completion',
  goal: 'regret',
  shapeOf: benchesOf,
  form: AS_RANKING,
  grainOf: ({ nominal, overrun }) => grainOf(nominal, overrun),
  construct: constructLevels,
  prove: proveLevels,
  improve: improveLevels,
});

import { withModel } from '../../milp/index.ts';
import { improveOrder, type OrderGame } from '../common/uncertain/order-search.ts';
import type { Search } from '../common/uncertain/search.ts';
import { LevelAdversary, levelsOf, midpointRanking, regretIn, type Benches, type Hindsight } from './levels.ts';
import { boundByMixture } from './mixture.ts';
import { solvePositionModel } from './position-model.ts';
import { MOST_RANKED_JOBS, searchRanks } from './rank-search.ts';

const MOST_MODEL_ENTRIES = 100_000;

/** The plan for the middle times is within twice the optimum. */
export function constructLevels(benches: Benches, search: Search<Int32Array>): void {
  const ranking = midpointRanking(benches);
  const { value } = new LevelAdversary(benches).worstCase(levelsOf(ranking, benches.machines));
  search.offer(ranking, value);
  search.raiseBound(value / 2);
}

export async function proveLevels(benches: Benches, search: Search<Int32Array>): Promise<void> {
  const adversary = new LevelAdversary(benches);
  const start = midpointRanking(benches);
  const modelled = start.length * Math.ceil(start.length / benches.machines) ** 2 <= MOST_MODEL_ENTRIES;
  const mixture = search.during(modelled ? 0.1 : 1, () =>
    boundByMixture(benches, adversary, start, modelled ? 200 : 5000, search),
  );
  if (!modelled) return;
  search.during(0.1, () => improveOrder(gameOf(benches, adversary), start, search, 100));
  if (start.length <= MOST_RANKED_JOBS) search.during(0.4, () => searchRanks(benches, adversary, mixture, search));
  if (!search.expired()) await withModel((model) => solvePositionModel(benches, adversary, model, search));
}

export function improveLevels(benches: Benches, search: Search<Int32Array>): void {
  improveOrder(gameOf(benches, new LevelAdversary(benches)), search.best() ?? midpointRanking(benches), search);
}

function gameOf({ machines }: Benches, adversary: LevelAdversary): OrderGame<Hindsight> {
  return {
    reach: 4 + 3 * machines,
    costIn: (ranking, hindsight) => regretIn(ranking, machines, hindsight),
    worstCase: (ranking) => adversary.worstCase(levelsOf(ranking, machines)),
  };
}

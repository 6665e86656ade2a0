import { annealLanes, insertGreedily } from '../../solver/methods/regret-makespan/anneal.ts';
import { openContest } from '../../solver/methods/regret-makespan/contest.ts';
import { bestOrderOf } from '../../solver/methods/regret-makespan/job-sets.ts';
import { lengthened, type Crews } from '../../solver/methods/regret-makespan/lanes.ts';
import { Random } from '../../solver/search/random.ts';

type Lists = number[][];

/**
 * The multi-start heuristic of Wang, Gao and Shi: from good plans for the middle, longest, shortest and two random times,
 * the first improving shifts off the machine that attains the regret, then interchanges with it.
 * It borrows our exact hindsight and our remembered rivals, so it is quicker and better informed than the original.
 */
export function multiStartRegret(crews: Crews): { regret: number; midpointRegret: number } {
  const never = (): boolean => false;
  const { rivals, hindsight } = openContest(crews, undefined, never)!;
  if (!hindsight) throw new Error('The plan is too large for exact hindsight.');
  const random = new Random(1);

  function startFor(share: () => number): Lists {
    const lanes = crews.lanes.map((lane, machine) =>
      lengthened(
        lane,
        crews.overrun[machine].map((extra) => share() * extra),
      ),
    );
    const lists = annealLanes(lanes, insertGreedily(lanes), {
      moves: 200 * crews.follows.length ** 2,
      random,
      shouldStop: never,
    });
    return lists.map((jobs, machine) => ordered(machine, jobs));
  }

  function ordered(machine: number, jobs: number[]): number[] {
    return bestOrderOf(
      crews.lanes[machine],
      jobs.reduce((mask, job) => mask | (1 << job), 0),
    );
  }

  function* neighbours(lists: Lists, interchanges: boolean): Generator<Lists> {
    const terms = rivals.terms(lists);
    const from = terms.indexOf(Math.max(...terms));
    for (const job of lists[from]) {
      for (const to of lists.keys()) {
        for (const back of to === from ? [] : interchanges ? lists[to].map((other) => [other]) : [[]]) {
          const left = [...lists[from].filter((own) => own !== job), ...back];
          const joined = [...lists[to].filter((own) => own !== back[0]), job];
          yield lists.with(from, ordered(from, left)).with(to, ordered(to, joined));
        }
      }
    }
  }

  function descend(lists: Lists, interchanges: boolean): Lists {
    const regret = hindsight!.regretOf(lists)!;
    for (const next of neighbours(lists, interchanges)) {
      if (Math.max(...rivals.terms(next)) < regret && hindsight!.regretOf(next)! < regret)
        return descend(next, interchanges);
    }
    return lists;
  }

  const draw = (): number => random.next();
  const starts = [() => 0.5, () => 1, () => 0, draw, draw].map(startFor);
  const regrets = starts.map((start) => hindsight.regretOf(descend(descend(start, false), true))!);
  return { regret: Math.min(...regrets), midpointRegret: hindsight.regretOf(starts[0])! };
}

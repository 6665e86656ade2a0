import { sumOf } from '../../algorithms/budget.ts';
import { NO_JOB } from '../../algorithms/worst-load.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Search } from '../uncertain/search.ts';
import { aloneTimes, bankMakespan, loadsOf, ratesOf, type Bank } from './bank.ts';

const MOVES_PER_CHECK = 2048;
/** What a minute past the target costs, beside the minute itself. */
const OVERSHOOT_COST = 1.5;

/**
 * Anneals moves and swaps. It lowers the total load, which gathers the large overruns on a few machines where
 * most of them go uncounted, and charges extra for load beyond the makespan that would beat the best.
 */
export function annealBank(bank: Bank, start: readonly number[][], moves: number, search: Search<number[][]>): void {
  const { random } = search;
  const alone = aloneTimes(bank);
  const typicalTime = sumOf(alone) / alone.length || 1;
  const rates = ratesOf(bank);
  const loads = loadsOf(bank, start);
  const machineOf = new Int32Array(alone.length);
  start.forEach((jobs, machine) => jobs.forEach((job) => (machineOf[job] = machine)));
  let overshootCost = OVERSHOOT_COST;

  function costChange(machine: number, removed: number, added: number): number {
    const before = loads[machine].load;
    const after = loads[machine].loadAfter(removed, added);
    const overshoot = Math.max(after, search.cutoff) - Math.max(before, search.cutoff);
    return rates[machine] * (after - before + overshootCost * overshoot);
  }

  function offer(): void {
    const lists = bank.map((): number[] => []);
    machineOf.forEach((machine, job) => lists[machine].push(job));
    search.offer(lists, bankMakespan(bank, lists));
  }

  for (let done = 0; done < moves && !search.expired(); done += MOVES_PER_CHECK) {
    const progress = Math.max(done / moves, search.progress());
    const temperature = typicalTime * temperatureAt(0.08, 0.004, progress);
    overshootCost = OVERSHOOT_COST * temperatureAt(0.3, 3, progress);
    for (let move = 0; move < MOVES_PER_CHECK; move++) {
      const job = random.below(alone.length);
      const other = random.chance(0.8) ? random.below(alone.length) : NO_JOB;
      const from = machineOf[job];
      const to = other === NO_JOB ? random.below(bank.length) : machineOf[other];
      if (from === to) continue;
      const change = costChange(from, job, other) + costChange(to, other, job);
      if (change > 0 && (change > 20 * temperature || change > allowedWorsening(temperature, random))) continue;
      loads[from].change(job, other);
      loads[to].change(other, job);
      machineOf[job] = to;
      if (other !== NO_JOB) machineOf[other] = from;
      if (loads.every(({ load }) => load <= search.cutoff)) offer();
    }
  }
}

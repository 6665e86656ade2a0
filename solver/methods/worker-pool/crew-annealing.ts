import { allowedWorsening, cycleProgress, temperatureAt } from '../../search/annealing.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { jobsByCell, latestOn, staffingOf, startJob, type PoolModel, type Staffing } from './model.ts';

const JOBS_PER_CHECKPOINT = 4;
const JOBS_PER_CLOCK_CHECK = 20_000;
const EXCESS_WEIGHT = 0.4;
/** Temperatures, as shares of a job's part in the makespan. */
const HOT = 0.09;
const COLD = 0.01;

/** The cheapest modes that let each cell meet `makespan`, found by adding workers where they save most. */
function modesToMeet(model: PoolModel, makespan: number): Int32Array {
  const modeOf = new Int32Array(model.modes.length);
  for (const jobs of jobsByCell(model)) {
    const steps = jobs.flatMap((job) =>
      model.modes[job].slice(1).map((mode, index) => {
        const smaller = model.modes[job][index];
        const extraEffort = mode.crew * mode.duration - smaller.crew * smaller.duration;
        return { job, mode: index + 1, price: extraEffort / (smaller.duration - mode.duration) };
      }),
    );
    let total = jobs.reduce((sum, job) => sum + model.modes[job][0].duration, 0);
    for (const { job, mode } of steps.sort((first, second) => first.price - second.price)) {
      if (total <= makespan || mode < modeOf[job]) continue;
      total -= model.modes[job][modeOf[job]].duration - model.modes[job][mode].duration;
      modeOf[job] = mode;
    }
  }
  return modeOf;
}

/** Interleaves the cells, so that all advance at one pace. */
function evenOrder(model: PoolModel, modeOf: Int32Array, random: Random): Int32Array {
  const start = new Float64Array(modeOf.length);
  for (const jobs of jobsByCell(model)) {
    let time = 0;
    for (const job of random.shuffle(jobs).sort((first, second) => model.release[first] - model.release[second])) {
      start[job] = Math.max(time, model.release[job]);
      time = start[job] + model.modes[job][modeOf[job]].duration;
    }
  }
  return Int32Array.from(start.keys()).sort((first, second) => start[first] - start[second]);
}

/** An order and modes that are retimed only from their first change. */
class CrewPlan {
  readonly order: Int32Array;
  readonly modeOf: Int32Array;
  makespan = Infinity;
  /** The makespan blended with the cells' mean excess over the bound, which rewards progress that it hides. */
  score = Infinity;
  private readonly model: PoolModel;
  private readonly bound: number;
  private readonly floor: Float64Array;
  private readonly checkpoints: Float64Array;
  private readonly trialCheckpoints: Float64Array;

  constructor(model: PoolModel, bound: number, order: Int32Array, modeOf: Int32Array) {
    this.model = model;
    this.bound = bound;
    this.order = order;
    this.modeOf = modeOf;
    this.floor = new Float64Array(model.workers + model.cells);
    this.checkpoints = new Float64Array(this.floor.length * Math.ceil(order.length / JOBS_PER_CHECKPOINT));
    this.trialCheckpoints = this.checkpoints.slice();
    this.adopt(0, Infinity);
  }

  /** Accepts the changes made from place `from` on if they score at most `limit`. If not, the caller undoes them. */
  adopt(from: number, limit: number): boolean {
    const { model, floor, order, modeOf, trialCheckpoints } = this;
    const first = Math.floor(from / JOBS_PER_CHECKPOINT);
    const changed = first * floor.length;
    for (let field = 0; field < floor.length; field++) floor[field] = this.checkpoints[changed + field];
    for (let place = first * JOBS_PER_CHECKPOINT, saved = changed; place < order.length; place++) {
      if (place % JOBS_PER_CHECKPOINT === 0)
        for (let field = 0; field < floor.length; field++) trialCheckpoints[saved++] = floor[field];
      startJob(model, floor, 0, order[place], model.modes[order[place]][modeOf[order[place]]]);
    }
    const makespan = latestOn(model, floor, 0);
    let excess = 0;
    for (let cell = model.workers; cell < floor.length; cell++) excess += Math.max(0, floor[cell] - this.bound);
    const score = (1 - EXCESS_WEIGHT) * makespan + (EXCESS_WEIGHT * excess) / model.cells;
    if (score > limit) return false;
    for (let field = changed; field < trialCheckpoints.length; field++)
      this.checkpoints[field] = trialCheckpoints[field];
    this.makespan = makespan;
    this.score = score;
    return true;
  }
}

function shift(order: Int32Array, from: number, to: number): void {
  const job = order[from];
  const direction = from < to ? 1 : -1;
  for (let place = from; place !== to; place += direction) order[place] = order[place + direction];
  order[to] = job;
}

function swap(values: Int32Array, first: number, second: number): void {
  const value = values[first];
  values[first] = values[second];
  values[second] = value;
}

/** Moves a job, trades it with another, changes its crew, or several of these. */
function tryMove(model: PoolModel, plan: CrewPlan, allowed: number, random: Random): boolean {
  const { order, modeOf } = plan;
  const place = random.below(order.length);
  const job = order[place];
  const kind = random.next();
  const trades = kind < 0.5;
  let otherPlace = place;
  if (kind < 0.4) {
    // A trade within the cell leaves the pattern of crews much as it is.
    do otherPlace = random.below(order.length);
    while (model.cellOf[order[otherPlace]] !== model.cellOf[job]);
  } else if (kind < 0.9) {
    const reach = random.chance(0.7) ? model.cells : order.length;
    otherPlace = random.integer(Math.max(0, place - reach), Math.min(order.length - 1, place + reach));
  }
  const other = order[otherPlace];
  const mode = modeOf[job];
  const otherMode = modeOf[other];
  if (trades && random.chance(0.6)) {
    modeOf[job] = Math.min(otherMode, model.modes[job].length - 1);
    modeOf[other] = Math.min(mode, model.modes[other].length - 1);
  } else if (other === job || random.chance(0.25)) {
    const choices = model.modes[job].length;
    modeOf[job] = random.chance(0.2)
      ? random.below(choices)
      : Math.max(0, Math.min(choices - 1, mode + 2 * random.below(2) - 1));
  }
  if (other === job && modeOf[job] === mode) return false;
  const rearrange = trades ? swap : shift;
  rearrange(order, place, otherPlace);
  if (plan.adopt(Math.min(place, otherPlace), plan.score + allowed)) return true;
  rearrange(order, otherPlace, place);
  modeOf[other] = otherMode;
  modeOf[job] = mode;
  return false;
}

/** Anneals orders and crews in cycles of growing length, from the crews that would meet `bound`. */
export function annealCrews(
  model: PoolModel,
  bound: number,
  incumbent: Incumbent<Staffing>,
  budget: Budget,
  random: Random,
): void {
  const jobs = model.modes.length;
  const movesPerCheck = Math.ceil(JOBS_PER_CLOCK_CHECK / jobs);
  const typical = (bound * model.cells) / jobs / model.workers;
  const modeOf = modesToMeet(model, bound);
  const plan = new CrewPlan(model, bound, evenOrder(model, modeOf, random), modeOf);
  const record = (): boolean => incumbent.consider(plan.makespan, () => staffingOf(model, plan.order, modeOf));
  record();
  for (let batches = jobs ** 2 / 8; ; batches *= 2) {
    const progressAtStart = budget.progress();
    for (let batch = 0; batch < batches; batch++) {
      if (incumbent.settled() || budget.expired()) return;
      const progress = cycleProgress(batch / batches, progressAtStart, budget);
      const temperature = typical * temperatureAt(HOT, COLD, progress);
      for (let count = 0; count < movesPerCheck; count++) {
        if (tryMove(model, plan, allowedWorsening(temperature, random), random)) record();
      }
    }
  }
}

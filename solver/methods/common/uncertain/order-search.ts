import type { Certainty } from '../../../plan/result.ts';
import { moveToFront } from './pool.ts';
import { slackAt, type Search } from './search.ts';

export interface WorstCase<Scenario> {
  value: number;
  scenario: Scenario;
}

/** An order of jobs against an adversary. The adversary's functions return undefined if time ran out. */
export interface OrderGame<Scenario> {
  /** The order's cost in one scenario, quickly. */
  costIn(order: Int32Array, scenario: Scenario): number;
  /** The order's worst case; or, if there is a `certify`, merely a bad one. */
  worstCase(order: Int32Array): WorstCase<Scenario> | undefined;
  /** The slow, sure value, asked only of orders that look better than the best. */
  certify?(order: Int32Array): (WorstCase<Scenario> & { certainty: Certainty }) | undefined;
  /** The furthest that a move carries a job. */
  reach: number;
}

const MOST_REMEMBERED = 48;
const KICKS_BEFORE_RETURN = 30;

/** Iterated local search over insertions and swaps. Remembered scenarios reject most moves before the adversary is asked. */
export function improveOrder<Scenario>(
  game: OrderGame<Scenario>,
  start: Int32Array,
  search: Search<Int32Array>,
  mostIdleKicks = Infinity,
): void {
  const descent = new Descent(game, search);
  let best = { order: start.slice(), value: Infinity };
  let current = best;
  for (let idleKicks = 0; idleKicks <= mostIdleKicks && !search.expired(); idleKicks++) {
    const order = current.order.slice();
    if (best.value < Infinity) kick(order, game.reach, search);
    const found = { order, value: descent.run(order) };
    if (found.value < best.value - slackAt(found.value)) {
      best = found;
      idleKicks = 0;
    }
    if (found.value <= current.value || search.random.chance(0.1)) current = found;
    if (idleKicks % KICKS_BEFORE_RETURN === KICKS_BEFORE_RETURN - 1) current = best;
  }
}

function kick(order: Int32Array, reach: number, { random }: Search<Int32Array>): void {
  for (let moves = random.integer(2, 4); moves > 0; moves--) {
    const from = random.below(order.length);
    swapJobs(order, from, random.integer(Math.max(0, from - reach), Math.min(order.length - 1, from + reach)));
  }
}

export function swapJobs(order: Int32Array, one: number, other: number): void {
  const job = order[one];
  order[one] = order[other];
  order[other] = job;
}

export function moveJob(order: Int32Array, from: number, to: number): void {
  const job = order[from];
  for (let position = from; position < to; position++) order[position] = order[position + 1];
  for (let position = from; position > to; position--) order[position] = order[position - 1];
  order[to] = job;
}

class Descent<Scenario> {
  private readonly game: OrderGame<Scenario>;
  private readonly search: Search<Int32Array>;
  /** The most recently useful come first. */
  private readonly remembered: Scenario[] = [];
  private value = Infinity;

  constructor(game: OrderGame<Scenario>, search: Search<Int32Array>) {
    this.game = game;
    this.search = search;
  }

  /** Improves `order` in place until no move helps, offers it, and returns its value. */
  run(order: Int32Array): number {
    const { game, search } = this;
    this.value = Number.MAX_VALUE;
    if (!this.improves(order)) return Infinity;
    if (!game.certify) search.offer(order, this.value);
    let from = search.random.below(order.length);
    for (let idle = 0; idle < order.length && !search.expired(); from = (from + 1) % order.length) {
      idle = this.moveFrom(order, from) ? 0 : idle + 1;
    }
    if (this.value > search.cutoff) return this.value;
    if (!game.certify) {
      search.offer(order, this.value);
      return this.value;
    }
    const sure = game.certify(order);
    if (!sure) return Infinity;
    this.remember(sure.scenario);
    search.offer(order, sure.value, sure.certainty);
    return sure.value;
  }

  private moveFrom(order: Int32Array, from: number): boolean {
    const furthest = Math.min(this.game.reach, order.length - 1);
    for (let distance = 1; distance <= furthest && !this.search.expiredAfterStep(); distance++) {
      if (from + distance < order.length) {
        if (this.tryMove(order, from, from + distance, swapJobs)) return true;
        if (distance > 1 && this.tryMove(order, from, from + distance, moveJob)) return true;
      }
      if (distance > 1 && from >= distance && this.tryMove(order, from, from - distance, moveJob)) return true;
    }
    return false;
  }

  private tryMove(order: Int32Array, from: number, to: number, move: typeof moveJob): boolean {
    move(order, from, to);
    if (this.improves(order)) return true;
    move(order, to, from);
    return false;
  }

  private improves(order: Int32Array): boolean {
    const { game, remembered } = this;
    const limit = this.value - slackAt(this.value);
    let known = -Infinity;
    for (let index = 0; index < remembered.length; index++) {
      known = Math.max(known, game.costIn(order, remembered[index]));
      if (known < limit) continue;
      moveToFront(remembered, index);
      return false;
    }
    const worst = this.search.expired() ? undefined : game.worstCase(order);
    if (!worst) return false;
    if (worst.value > known) this.remember(worst.scenario);
    if (worst.value >= limit) return false;
    this.value = game.certify ? Math.max(known, worst.value) : worst.value;
    return true;
  }

  private remember(scenario: Scenario): void {
    if (this.remembered.unshift(scenario) > MOST_REMEMBERED) this.remembered.pop();
  }
}

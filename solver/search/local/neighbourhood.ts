import { featuresOf } from '../../plan/features.ts';
import type { Operation } from '../../plan/problem.ts';
import type { Random } from '../random.ts';
import type { Scale } from '../scale.ts';
import { QueueMoves } from './queue-moves.ts';
import { RankMoves } from './rank-moves.ts';
import { StretchMoves } from './stretch-moves.ts';
import type { WorkingSchedule } from './working-schedule.ts';

export interface Move {
  /** Changes the lanes around an operation; false if it found nothing to change. */
  apply(operation: Operation): boolean;
  /** Whether an `Estimate` can foresee its effect. */
  isForeseeable: boolean;
}

const WHEEL_SLOTS = 400;

/** The moves that make sense for a plan, each repeated by its weight, so that a uniform draw picks one. */
export function moveWheel(schedule: WorkingSchedule, scale: Scale, random: Random): Move[] {
  const { problem } = schedule;
  const has = featuresOf(problem);
  const stretches = new StretchMoves(schedule, scale, random);
  const ranks = new RankMoves(schedule, random);
  const queues = new QueueMoves(schedule, scale, random);
  const isRanked = has.has('sameOrder');
  const hasQueues = has.has('servers') || has.has('workers');
  const queuesMatter = has.has('transfers') || has.has('workers') || has.has('loads');
  // Unforeseeable moves cost a whole timing each, so large plans can afford fewer of them.
  const dear = Math.min(1, 40 / problem.open.length) ** 0.5;
  const weighted: [weight: number, isForeseeable: boolean, apply: Move['apply']][] = [
    [isRanked ? 0 : 0.55, true, (operation) => stretches.relocate(operation)],
    [isRanked ? 0 : 0.4, true, (operation) => stretches.exchange(operation)],
    [isRanked ? 0 : 0.03, true, (operation) => stretches.exchangeEnds(operation)],
    [!isRanked && problem.baseline?.stability ? 0.1 : 0, true, (operation) => stretches.returnHome(operation)],
    [isRanked ? 0.7 : 0, false, (operation) => ranks.rerank(operation)],
    [isRanked ? 0.3 : 0, false, (operation) => ranks.reassign(operation)],
    [queuesMatter ? 0.6 : hasQueues ? 0.03 * dear : 0, false, (operation) => queues.changePatience(operation)],
    [has.has('servers') && problem.servers.length > 1 ? 0.01 * dear : 0, false, (one) => queues.changeServer(one)],
    [has.has('workers') ? 0.4 : 0, false, (operation) => queues.changeCrew(operation)],
  ];
  return weighted.flatMap(([weight, isForeseeable, apply]) =>
    Array<Move>(Math.ceil(weight * WHEEL_SLOTS)).fill({ apply, isForeseeable }),
  );
}

import type { Machine, Server } from '../../../solver/plan/problem.ts';
import { activitiesOf } from '../../../solver/schedule/reports/dispatch-list.ts';
import {
  isServer,
  type Activity,
  type Placement,
  type Placements,
} from '../../../solver/schedule/reports/placements.ts';

/** A machine or a server, as a place where the floor looks at its work. */
export type Station = Machine | Server;

/** One operation's work at a station. */
export interface Task {
  placement: Placement;
  activities: Activity[];
}

export interface StationWork {
  /** What runs on the machine; for a server, on the machine where they are needed next. */
  running?: Placement;
  coming: Task[];
}

/** A machine and a server may have the same id. */
export function stationKey(station: Station): string {
  return `${isServer(station) ? 'server' : 'machine'}:${station.id}`;
}

export function workAt(placements: Placements, station: Station): StationWork {
  const coming: Task[] = [];
  for (const activity of activitiesOf(placements, station)) {
    const { placement } = activity;
    if (placement.operation.actual) continue;
    if (coming.at(-1)?.placement === placement) coming.at(-1)!.activities.push(activity);
    else coming.push({ placement, activities: [activity] });
  }
  const machine = isServer(station) ? coming[0]?.placement.machine : station;
  const running =
    machine && placements.lanes[machine.index].find(({ operation }) => operation.actual?.isDone === false);
  return { running, coming };
}

import { nameOf } from '../../solver/plan/names.ts';
import type { DateFormats } from '../format/dates.ts';
import { formatLength } from '../format/numbers.ts';
import type { ChartOperation } from './model.ts';

/** "Mon 06:00 – 08:30", with the second day only where it differs. */
export function describeSpan({ from, to }: { from: number; to: number }, dates: DateFormats): string {
  const isOneDay = dates.dated && dates.date(from) === dates.date(to);
  return `${dates.moment(from)} – ${isOneDay ? dates.time(to) : dates.moment(to)}`;
}

export function describeLateness({ late, lateness }: Pick<ChartOperation, 'late' | 'lateness'>): string | undefined {
  if (lateness === undefined) return undefined;
  return late ? `${formatLength(lateness)} late` : `${formatLength(Math.max(0, -lateness))} to spare`;
}

/** All that the chart shows of an operation, as one sentence for a screen reader. */
export function describeOperation(operation: ChartOperation, dates: DateFormats): string {
  const { placement, family, state, pinned } = operation;
  return [
    `${nameOf(placement.operation)} on ${placement.machine.id}`,
    describeSpan(placement.run, dates),
    family !== placement.entry.job && family,
    describeLateness(operation),
    state !== 'planned' && state,
    pinned && 'pinned',
  ]
    .filter(Boolean)
    .join(', ');
}

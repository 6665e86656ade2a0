import type { Machine, Server } from '../../solver/plan/problem.ts';
import type { Placements } from '../../solver/schedule/reports/placements.ts';
import { mainCalendar, shiftsIn } from '../../solver/time/periods.ts';
import type { Span } from '../../solver/time/spans.ts';
import type { ColourBy } from '../gantt/index.ts';

export type Paper = 'A4' | 'Letter';

export interface PrintChoice {
  pages: 'chart' | 'lists';
  range: 'all' | 'shift' | 'day' | 'view';
  pagePerDay: boolean;
  /** Whose dispatch lists; everyone's by default. */
  only?: Machine | Server;
}

/** How the screen shows the chart. */
export interface PrintContext {
  window?: Span;
  colourBy?: ColourBy;
}

const DAY = 1440;
const LETTER_REGIONS = ['US', 'CA', 'MX', 'CL', 'CO', 'PH'];

export function usualPaper(language: string): Paper {
  return LETTER_REGIONS.includes(new Intl.Locale(language).maximize().region ?? '') ? 'Letter' : 'A4';
}

/** Every range but the view begins at now. Without shifts, "this shift" is eight hours. */
export function rangeOf({ problem, extent }: Placements, range: PrintChoice['range'], view?: Span): Span {
  const { now, clock } = problem;
  if (range === 'view') return view ?? extent;
  if (range === 'all') return { from: extent.from, to: Math.max(extent.to, extent.from + 1) };
  if (range === 'day') return { from: now, to: now + DAY };
  return (
    shiftsIn(mainCalendar(problem), clock, { from: now, to: now + 7 * DAY })[0] ?? { from: now, to: now + DAY / 3 }
  );
}

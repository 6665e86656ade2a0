import { type Weekday, WEEKDAYS } from '../plan/schema.ts';

const NAMES = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const PHRASES = new Map([
  ['daily', 'mon-sun'],
  ['all', 'mon-sun'],
  ['every day', 'mon-sun'],
  ['weekdays', 'mon-fri'],
  ['weekend', 'sat-sun'],
  ['weekends', 'sat-sun'],
]);
const NO_DAYS = 'Never';

/** Reads `Mon-Fri`, `Sun-Thu` or `Sat, Sunday`. The days come back in the order of the week. */
export function parseDays(text: string): Weekday[] | undefined {
  const typed = text.trim().toLowerCase();
  if (typed === NO_DAYS.toLowerCase()) return [];
  const ranges = (PHRASES.get(typed) ?? typed).replace(/\s*(?:[-–—]|\bto\b|\bthrough\b)\s*/g, '-');
  const chosen = new Set<number>();
  for (const range of ranges.split(/[,;|&+\s]+/).filter((part) => part !== '' && part !== 'and')) {
    const ends = range.split('-').map(dayNamed);
    if (ends.length > 2 || ends.includes(-1)) return undefined;
    const [first, last = first] = ends;
    for (let step = 0; step <= (last - first + 7) % 7; step++) chosen.add((first + step) % 7);
  }
  return chosen.size > 0 ? WEEKDAYS.filter((_, day) => chosen.has(day)) : undefined;
}

export function daysText(days: readonly Weekday[]): string {
  const names = WEEKDAYS.map((day) => (days.includes(day) ? day[0].toUpperCase() + day.slice(1) : '/'));
  const runs = names
    .join(' ')
    .split('/')
    .map((run) => run.split(' ').filter(Boolean))
    .filter((run) => run.length > 0);
  return runs.map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(', '))).join(', ') || NO_DAYS;
}

function dayNamed(word: string): number {
  const name = word.replace(/\.$/, '');
  return name.length < 2 ? -1 : NAMES.findIndex((day) => day.startsWith(name));
}

import { type DecimalMark, NUMERAL, parseNumber } from './typed-number.ts';

export const LENGTH_UNITS = ['s', 'min', 'h', 'd'] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

const SECONDS: Record<LengthUnit, number> = { s: 1, min: 60, h: 3600, d: 86_400 };
const SPELLINGS: Record<LengthUnit, string[]> = {
  s: ['s', 'sec', 'secs', 'second', 'seconds'],
  min: ['m', 'min', 'mins', 'minute', 'minutes'],
  h: ['h', 'hr', 'hrs', 'hour', 'hours'],
  d: ['d', 'day', 'days'],
};
const UNITS = new Map(LENGTH_UNITS.flatMap((unit) => SPELLINGS[unit].map((word) => [word, unit] as const)));

const CLOCK = /^(?:(\d+)\s*(?:d|days?),?\s*)?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?\s*(?:h|hrs?|hours?)?$/;
const PART = new RegExp(String.raw`(${NUMERAL})\s*([a-z]*)\.?(?:,\s|\s)*(?:and\s+)?`, 'y');

export function unitNamed(word: string): LengthUnit | undefined {
  return UNITS.get(word.toLowerCase());
}

/** Minutes stay as they are. Other units go to the nearest second, so that 0.33333333 h is 20 minutes. */
export function toMinutes(amount: number, unit: LengthUnit): number {
  return unit === 'min' ? amount : Math.round(amount * SECONDS[unit]) / 60;
}

/** Reads `90`, `1:30`, `1h 30m`, `1h30` or `1,5 h` as minutes. `unit` is that of a bare number. */
export function parseLength(text: string, mark: DecimalMark, unit: LengthUnit = 'min'): number | undefined {
  const bare = parseNumber(text, mark);
  if (bare !== undefined) return toMinutes(bare, unit);
  const typed = text.trim().toLowerCase();
  const negative = /^[-−]/.test(typed);
  const unsigned = negative ? typed.slice(1) : typed;
  const minutes = parseClock(unsigned) ?? parseParts(unsigned, mark);
  return negative && minutes ? -minutes : minutes;
}

function parseClock(text: string): number | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [days, hours, minutes, seconds] = match.slice(1).map((part = '0') => Number(part.replace(',', '.')));
  return toMinutes(days * SECONDS.d + hours * SECONDS.h + minutes * 60 + seconds, 's');
}

function parseParts(text: string, mark: DecimalMark): number | undefined {
  let seconds = 0;
  let previous: LengthUnit | undefined;
  PART.lastIndex = 0;
  while (PART.lastIndex < text.length) {
    const match = PART.exec(text);
    if (!match) return undefined;
    const amount = parseNumber(match[1], mark);
    const unit = match[2] === '' && previous === 'h' ? 'min' : unitNamed(match[2]);
    if (amount === undefined || !unit || (previous && SECONDS[unit] >= SECONDS[previous])) return undefined;
    if (unit === 'min' && match[0] === text) return amount;
    seconds += amount * SECONDS[unit];
    previous = unit;
  }
  return previous && toMinutes(seconds, 's');
}

import { splitSeries } from '../../solver/plan/editing/typed-list.ts';
import { parseLength } from '../../solver/time/typed-length.ts';
import { type DecimalMark, markFor, markShownBy, parseNumber } from '../../solver/time/typed-number.ts';
import { formatLength, formatNumber, formatPercent } from '../format/numbers.ts';
import { type Codec, exactText, refuse, settledBy } from './codec.ts';

const LOCAL_MARK: DecimalMark = formatNumber(1.5).includes(',') ? ',' : '.';

function markOf(text: string, peers: readonly string[] = []): DecimalMark {
  return markFor(text, settledBy<DecimalMark>(peers, markShownBy) ?? LOCAL_MARK);
}

function plain(value: number): string {
  return String(value).replace('.', LOCAL_MARK);
}

export function numberCodec({ above = -1, whole = false } = {}): Codec<number> {
  return {
    isNumeric: true,
    show: (value) => formatNumber(value, 3),
    exact: plain,
    sortKey: (value) => value,
    read(text, peers) {
      const value = parseNumber(text, markOf(text, peers)) ?? refuse(`“${text}” is not a number.`);
      if (value < 0 || value <= above) refuse(above < 0 ? 'Type 0 or more.' : `Type a number above ${above}.`);
      return whole && !Number.isInteger(value) ? refuse('Type a whole number.') : value;
    },
  };
}

export const amountCodec = numberCodec();

/** A share, typed as a percentage. */
export const percentCodec: Codec<number> = {
  ...amountCodec,
  show: (share) => formatPercent(share, 1),
  exact: (share) => `${plain(Number((share * 100).toPrecision(12)))}%`,
  read: (text, peers) => amountCodec.read(text.replace(/\s*%$/, ''), peers) / 100,
};

export const lengthCodec: Codec<number> = {
  isNumeric: true,
  show: (minutes) => (minutes > 0 && minutes < 1 ? `${formatNumber(minutes * 60, 1)} s` : formatLength(minutes)),
  exact: (minutes) =>
    Number.isInteger(minutes) && minutes >= 60
      ? `${Math.floor(minutes / 60)}h ${minutes % 60}m`.replace(' 0m', '')
      : plain(minutes),
  copy: plain,
  sortKey: (minutes) => minutes,
  read(text, peers) {
    const minutes =
      parseLength(text, markOf(text, peers)) ?? refuse(`“${text}” is not a length. Type 90, 1:30 or 1h 30m.`);
    return minutes < 0 ? refuse('A length is 0 or more.') : minutes;
  },
};

/** The time for one piece, which may be a fraction of a second and must not be rounded to a whole one. */
export const pieceTimeCodec: Codec<number> = {
  ...lengthCodec,
  read(text, peers) {
    const seconds = /^([\d.,]+)\s*s(?:ec(?:ond)?s?)?$/i.exec(text);
    return seconds ? amountCodec.read(seconds[1], peers) / 60 : lengthCodec.read(text, peers);
  },
};

export const lengthsCodec: Codec<number[]> = {
  show: (lengths) => lengths.map(lengthCodec.show).join('; '),
  exact: (lengths) => lengths.map((minutes) => exactText(lengthCodec, minutes)).join('; '),
  read(text) {
    const lengths = splitSeries(text).map((part) => lengthCodec.read(part));
    return lengths.length > 0 ? lengths : refuse('Type lengths such as 60; 35; 25.');
  },
};

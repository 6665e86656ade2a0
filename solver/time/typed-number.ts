export type DecimalMark = '.' | ',';

const SPACES = /[\s'’]/;
const PLAIN = /^[+-]?\d+$/;
const FORMS: Record<DecimalMark, RegExp> = {
  '.': /^([+-]?)(\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.(\d*))?(e[+-]?\d+)?$/i,
  ',': /^([+-]?)(\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d*))?(e[+-]?\d+)?$/i,
};

/** Matches the digits of one number, with whatever marks and groups it has. */
export const NUMERAL = String.raw`(?:\d+(?:[\s'’]\d{3}(?!\d))*(?:[.,]\d+)*|[.,]\d+)`;
const NUMERALS = new RegExp(NUMERAL, 'g');

/** Reads a number whose decimal mark is known. The other mark and spaces may group thousands. */
export function parseNumber(text: string, mark: DecimalMark): number | undefined {
  if (PLAIN.test(text)) return finite(Number(text));
  const match = FORMS[mark].exec(text.trim().replace('−', '-'));
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = ''] = match;
  if (whole === '' && fraction === '') return undefined;
  return finite(Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`));
}

/** The decimal mark that the numbers in a text give away: `either` for `1,200`, and nothing for `90`. */
export function markShownBy(text: string): DecimalMark | 'either' | undefined {
  if (!text.includes('.') && !text.includes(',')) return undefined;
  let shown: 'either' | undefined;
  for (const [numeral] of text.matchAll(NUMERALS)) {
    if (!/[.,]/.test(numeral)) continue;
    const fitsPoint = FORMS['.'].test(numeral);
    const fitsComma = FORMS[','].test(numeral);
    if (fitsPoint !== fitsComma) return fitsPoint ? '.' : ',';
    if (!fitsPoint) continue;
    // Spaces already group this one, so its mark is decimal.
    if (SPACES.test(numeral)) return numeral.includes('.') ? '.' : ',';
    shown = 'either';
  }
  return shown;
}

/** The mark with which to read one typed value: its own if it shows one, or else the usual one. */
export function markFor(text: string, usual: DecimalMark): DecimalMark {
  const shown = markShownBy(text);
  return shown === '.' || shown === ',' ? shown : usual;
}

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value + 0 : undefined;
}

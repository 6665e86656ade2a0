// Lists and `name = value` pairs in one cell. A name that holds a separator is put in double quotes.

/** Tells an empty list from a blank cell, which means the default. */
export const EMPTY_LIST = '(none)';

const QUOTED = String.raw`"((?:[^"]|"")*)"`;
const ITEM = new RegExp(String.raw`\s*(?:${QUOTED}\s*(?=[,;|\n]|$)|([^,;|\n]*))[,;|\n]?`, 'y');
const PAIR = new RegExp(String.raw`\s*(?:(?:${QUOTED}|([^=;|\n]*?))\s*=)?([^;|\n]*)[;|\n]?`, 'y');

export type Pair = [name: string | undefined, value: string];

export function splitList(text: string): string[] {
  if (text.trim() === EMPTY_LIST) return [];
  return scan(text, ITEM)
    .map(([, quoted, plain]) => nameOf(quoted, plain) ?? '')
    .filter((item) => item !== '');
}

export function joinList(items: readonly string[]): string {
  return items.length > 0 ? items.map(quote).join(', ') : EMPTY_LIST;
}

/** Pairs are parted by `;` or `|`, since a comma may be a decimal mark. A value may stand without a name. */
export function splitPairs(text: string): Pair[] {
  if (text.trim() === EMPTY_LIST) return [];
  return scan(text, PAIR)
    .map(([, quoted, plain, value]): Pair => [nameOf(quoted, plain), value.trim()])
    .filter(([name, value]) => name !== undefined || value !== '');
}

export function joinPairs(pairs: readonly Pair[]): string {
  return (
    pairs.map(([name, value]) => (name === undefined ? value : `${quote(name)} = ${value}`)).join('; ') || EMPTY_LIST
  );
}

/** The values of a series such as `60; 35; 25` or `60, 35, 25`. */
export function splitSeries(text: string): string[] {
  return text
    .split(/[;|\n]|,\s/)
    .map((value) => value.trim())
    .filter((value) => value !== '');
}

function scan(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches = [];
  pattern.lastIndex = 0;
  while (pattern.lastIndex < text.length) matches.push(pattern.exec(text)!);
  return matches;
}

function nameOf(quoted: string | undefined, plain: string | undefined): string | undefined {
  return quoted === undefined ? plain?.trim() : quoted.replaceAll('""', '"');
}

function quote(name: string): string {
  return /^[\s"]|\s$|[,;|=\n]/.test(name) || name === EMPTY_LIST ? `"${name.replaceAll('"', '""')}"` : name;
}

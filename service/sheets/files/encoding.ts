import { UnreadableFile } from './sheet.ts';

// Windows-1252 and 1250 give one byte different letters: è or č, ø or ř, ¹ or ą. Each pattern below matches the
// accented letters of a language where its spelling allows them, so the right page is the one with more matches.
const VOWEL = 'aeiouyáéíóúýěůąę';
const CONSONANT = 'bcdfghjklmnpqrstvwxz';
const WESTERN = [
  '[äöüßé]',
  `[éâîôëç]|è(?=[${CONSONANT}]{1,2}e|s(?!\\p{L}))|ê(?=[lmnptv]|ch)|(?<=[aou])ï|(?<=[orf])û|œ(?=[ui])|[àù](?!\\p{L})`,
  `[áéíóúü]|ñ(?=[aeiouáéíóú])|(?<!\\p{L})[¿¡]`,
  `[áéíóúâôç]|ã(?=[oes]|(?!\\p{L}))|õ(?=e)|ê(?=[nms])`,
  `é|(?<=\\p{L}[${CONSONANT}io]|\\s)[àèìòù](?!\\p{L})`,
  `[åäöé]|(?<![${VOWEL}])[øæ](?![aiouáéíúýěůãì])`,
];
const CENTRAL = [
  `[áéíóúýšžäôľťĺ]|(?<=[bdfmnptv])ě|(?<=[${CONSONANT}čřšž])ů|(?<=[${VOWEL}])[čřňď]|[čř](?=[${VOWEL}])|(?<!\\p{L})č(?=[.lnrt])|(?<=[nr])č`,
  `[óśź]|(?<=\\p{L})[ął]|[łż](?=\\p{L})|(?<=\\p{L})ż|(?<=[${CONSONANT}iłż])ę|(?<=[${VOWEL}śź])[ćń]`,
  '[áéíóúöü]|(?<=\\p{L})ő|(?<=\\p{L})ű|ő(?=[rsz])',
  `[âîşţ]|(?<=[${CONSONANT}şţiu])ă(?!o)`,
  `[šžđ]|(?<=[aeiou])[čć]|[čć](?=[aeiou])`,
];
const SYMBOLS = `[–—‘’‚“”„…€°§µ×±«»®©™·•\u00a0]|(?<=(?<!\\p{L})[cdkm]?m)[²³]|(?<!\\p{L})[£¥¼½¾ø](?!\\p{L})|(?<=[\\dn])[ºª](?!\\p{L})`;

const PAGES = { 'windows-1252': WESTERN, 'windows-1250': CENTRAL };
type CodePage = keyof typeof PAGES;
const SAMPLE_BYTES = 2_000_000;

export interface Decoded {
  text: string;
  warning?: string;
}

/** Decodes a text file. `siblings`, imported with it, help where it has too few accented letters to tell. */
export function decodeText(bytes: Uint8Array, siblings: Uint8Array[] = []): Decoded {
  const text = decodeUnicode(bytes);
  if (text !== undefined) return { text };
  if (bytes.includes(0)) throw new UnreadableFile('is not a workbook or a text table. Save it as .xlsx or CSV.');
  if ((bytes[0] === 0xef && bytes[1] === 0xbb) || mixesUtf8(bytes)) {
    throw new UnreadableFile('mixes UTF-8 with another encoding. Open it in a spreadsheet and save it as CSV UTF-8.');
  }
  const own = centralLead(bytes);
  const legacy = Math.abs(own) < 2 ? siblings.filter((other) => !other.includes(0) && !decodeUnicode(other)) : [];
  const page = legacy.reduce((sum, other) => sum + centralLead(other), own) > 0 ? 'windows-1250' : 'windows-1252';
  return { text: new TextDecoder(page).decode(bytes), warning: doubt(bytes, page) };
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(utf16Kind(bytes) ?? 'utf-8', { fatal: true }).decode(bytes).replace(/\0+$/, '');
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

function utf16Kind([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && third === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** True where most accented letters are sound UTF-8, which a code page would turn into `Ã¼`. */
function mixesUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes.subarray(0, SAMPLE_BYTES));
  return count(text, /[\u00c0-\u017f]/g) > count(text, /\ufffd/g);
}

function centralLead(bytes: Uint8Array): number {
  return (
    likelihood(accentedWords(bytes, 'windows-1250'), CENTRAL) -
    likelihood(accentedWords(bytes, 'windows-1252'), WESTERN)
  );
}

function accentedWords(bytes: Uint8Array, page: CodePage): string {
  const words = new TextDecoder(page).decode(bytes.subarray(0, SAMPLE_BYTES)).split(/[\t\r\n ,;"]+/);
  return ` ${[...new Set(words)].filter((word) => /[^ -~]/.test(word)).join(' ')}`.toLowerCase();
}

function likelihood(words: string, languages: string[]): number {
  return Math.max(...languages.map((letters) => count(words, new RegExp(`${letters}|${SYMBOLS}`, 'gu'))));
}

function doubt(bytes: Uint8Array, page: CodePage): string | undefined {
  const words = accentedWords(bytes, page);
  const anyLanguage = [PAGES[page].join('|')];
  if (likelihood(words, anyLanguage) >= 0.7 * count(words, /[^ -~]/g)) return undefined;
  const example = words.split(' ')[1];
  return `its encoding is unclear, and was taken as ${page}. If "${example}" looks wrong, save the file as CSV UTF-8.`;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

import { InputError } from './issue.ts';

function decode(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** Reads a JSON file as editors save it: UTF-8 with or without a mark, or UTF-16 with one. */
export function parseJsonFile(bytes: Uint8Array, fileName: string): unknown {
  let text: string;
  try {
    text = decode(bytes);
  } catch {
    throw new InputError(`${fileName} is not JSON text in UTF-8. Save it as UTF-8; if it is a spreadsheet, import it.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new InputError(`${fileName} is not valid JSON: ${cause}. Mend it there, or save the whole file again.`);
  }
}

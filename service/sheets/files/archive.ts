import { inflateRawSync } from 'node:zlib';
import { megabytes, SHEET_LIMITS, TOO_MANY_CELLS, TOO_MANY_ROWS } from '../../model/sheet-limits.ts';
import { UnreadableFile } from './sheet.ts';

export const DAMAGED = 'is damaged or cut short. Save or download it again.';
const TOO_LARGE = `unpacks to more than ${megabytes(SHEET_LIMITS.unpackedBytes)}. Copy the rows that you need into a new workbook.`;

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const UNSTATED_SIZE = 0xffffffff;
const DEFLATED = 8;

export interface ArchiveFacts {
  isOpenDocument: boolean;
  /** Some formula has no saved value. The workbook reader reports 0 for it. */
  lacksValues: boolean;
}

interface Entry {
  name: string;
  statedSize: number;
  deflated: boolean;
  data: Buffer;
}

/** Measures a zipped workbook before the workbook reader, which has no limits of its own, unpacks it. */
export function inspectArchive(bytes: Uint8Array): ArchiveFacts {
  const facts = { isOpenDocument: false, lacksValues: false };
  let room = SHEET_LIMITS.unpackedBytes;
  let cells = 0;
  try {
    const entries = directory(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    if (entries.reduce((sum, entry) => sum + entry.statedSize, 0) > room) throw new UnreadableFile(TOO_LARGE);
    for (const { name, deflated, data } of entries) {
      // The stated sizes may be wrong, so each part is unpacked against what room is left.
      const content = deflated ? inflateRawSync(data, { maxOutputLength: Math.max(1, room) }) : data;
      room -= content.length;
      if (name === 'content.xml') {
        facts.isOpenDocument = true;
        cells += repeatedCells(content.toString('latin1'));
      } else if (name.includes('worksheets/')) {
        facts.lacksValues ||= content.includes('</f></c>');
        if (occurrences(content, '</row>') > SHEET_LIMITS.rows) throw new UnreadableFile(TOO_MANY_ROWS);
        if (content.length > SHEET_LIMITS.cells) cells += occurrences(content, '<c ');
      }
      if (cells > SHEET_LIMITS.cells) throw new UnreadableFile(TOO_MANY_CELLS);
    }
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    throw new UnreadableFile((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? TOO_LARGE : DAMAGED);
  }
  return facts;
}

function directory(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new UnreadableFile(DAMAGED);
  const entries: Entry[] = [];
  let at = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 8); left > 0; left--) {
    const nameLength = zip.readUInt16LE(at + 28);
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const statedSize = zip.readUInt32LE(at + 24);
    const data = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    entries.push({
      name: zip.toString('utf8', at + 46, at + 46 + nameLength),
      statedSize: statedSize === UNSTATED_SIZE ? 0 : statedSize,
      deflated: zip.readUInt16LE(at + 10) === DEFLATED && data.length > 0,
      data,
    });
    at += 46 + nameLength + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function occurrences(content: Buffer, text: string): number {
  const needle = Buffer.from(text);
  let found = 0;
  for (let at = content.indexOf(needle); at >= 0; at = content.indexOf(needle, at + 1)) found++;
  return found;
}

/** OpenDocument stores equal neighbours once with a count, so a few bytes can stand for a billion cells. */
function repeatedCells(xml: string): number {
  let cells = 0;
  let rows = 1;
  for (const [tag, part] of xml.matchAll(/<table:table-(row|cell)\b[^>]*>/g)) {
    const repeats = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (part === 'row') rows = repeats;
    else if (!tag.endsWith('/>')) cells += rows * repeats;
  }
  return cells;
}

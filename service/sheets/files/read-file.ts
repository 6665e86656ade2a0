import { SHEET_LIMITS, tooLarge } from '../../model/sheet-limits.ts';
import { decodeText } from './encoding.ts';
import { type Sheet, type SourceFile, UnreadableFile } from './sheet.ts';
import { type HeaderCount, readTextTable } from './text-table.ts';
import { isMarkupWorkbook, isWorkbook, readMarkupWorkbook, readWorkbook } from './workbook.ts';

/** The sheets of a file, whose kind is told by its content. Throws `UnreadableFile`. */
export function readSheets(file: SourceFile, siblings: SourceFile[], knownHeaders: HeaderCount): Sheet[] {
  if (file.bytes.length > SHEET_LIMITS.fileBytes) throw new UnreadableFile(tooLarge(file.bytes.length));
  if (isWorkbook(file.bytes)) return readWorkbook(file);
  const others = siblings.filter((other) => other !== file).map((other) => other.bytes);
  const { text, warning } = decodeText(file.bytes, others);
  if (text.startsWith('%PDF')) throw new UnreadableFile('is a PDF. Export the list as .xlsx or CSV instead.');
  if (/^\s*\{\s*"/.test(text.slice(0, 200))) throw new UnreadableFile('is JSON, not a sheet. Open it as a plan file.');
  if (isMarkupWorkbook(text)) return readMarkupWorkbook(file.name, text);
  const name = file.name.replace(/\.\w{1,4}$/, '');
  return [{ name, place: file.name, ...readTextTable(text, knownHeaders), warnings: warning ? [warning] : [] }];
}

import Papa from 'papaparse';

/** Tab-separated, as spreadsheets put cells on the clipboard. */
export function cellsToText(cells: string[][]): string {
  // A spreadsheet would run pasted text that starts like a formula.
  const guarded = cells.map((row) => row.map((cell) => cell.replace(/^'*(?:[=+@]|-(?![\d.,]+$))/, "'$&")));
  return Papa.unparse(guarded, { delimiter: '\t', newline: '\r\n' });
}

export function textToCells(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  const cells = errors.length > 0 || data.length === 0 ? lines.split('\n').map((line) => line.split('\t')) : data;
  return cells.map((row) => row.map((cell) => cell.replace(/^'(?='*[-=+@])/, '')));
}

import { CFB } from '@e965/xlsx';

const FROZEN_TOP_ROW = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
const BOLD_FONT = '<font><b/><sz val="12"/><name val="Calibri"/></font>';

/** Makes the first row of the given sheets bold and keeps it in view, which the workbook writer cannot do itself. */
export function withStyledHeaders(workbook: Uint8Array, sheets: number[]): Uint8Array {
  const archive = CFB.read(workbook, { type: 'buffer' });
  const rewrite = (path: string, change: (xml: string) => string): void => {
    const part = CFB.find(archive, path);
    part.content = Buffer.from(change(Buffer.from(part.content).toString()));
    part.size = part.content.length;
  };
  /** Adds an entry to a counted list of the style sheet, and gives its index. */
  const addStyle = (list: string, entry: string): number => {
    let index = 0;
    rewrite('/xl/styles.xml', (xml) =>
      xml.replace(new RegExp(`<${list} count="(\\d+)">(.*?)</${list}>`, 's'), (_, count: string, entries: string) => {
        index = Number(count);
        return `<${list} count="${index + 1}">${entries}${entry}</${list}>`;
      }),
    );
    return index;
  };
  const font = addStyle('fonts', BOLD_FONT);
  const style = addStyle(
    'cellXfs',
    `<xf numFmtId="49" fontId="${font}" fillId="0" borderId="0" xfId="0" applyFont="1"/>`,
  );
  for (const sheet of sheets) {
    rewrite(`/xl/worksheets/sheet${sheet + 1}.xml`, (xml) =>
      xml
        .replace(/<sheetView ([^>]*)\/>/, `<sheetView $1>${FROZEN_TOP_ROW}</sheetView>`)
        .replace(/<row r="1".*?<\/row>/s, (row) => row.replace(/ s="\d+" t="s"/g, ` s="${style}" t="s"`)),
    );
  }
  return new Uint8Array(CFB.write(archive, { fileType: 'zip', type: 'buffer', compression: true }));
}

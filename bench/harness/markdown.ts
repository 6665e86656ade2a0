import type { Report, Suite, Table } from '../suite.ts';

function cellText(cell: Table['rows'][number][number]): string {
  if (cell === undefined) return '–';
  if (typeof cell === 'number') return cell.toLocaleString('en-US', { maximumFractionDigits: 2 });
  return cell.replaceAll('|', '\\|');
}

export function renderTable({ caption, columns, rows }: Table): string {
  const texts = [columns, ...rows].map((row) => columns.map((_, column) => cellText(row[column])));
  const widths = columns.map((_, column) => Math.max(3, ...texts.map((row) => row[column].length)));
  texts.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  const lines = texts.map((row) => `| ${row.map((text, column) => text.padEnd(widths[column])).join(' | ')} |`);
  return [...(caption ? [caption, ''] : []), ...lines].join('\n');
}

/** A suite's section of the manual. `provenance` gives the command and the hardware. */
export function renderSection(suite: Suite, report: Report, provenance: string): string {
  const targets = (report.targets ?? []).map(({ claim, met }) => `- ${met ? 'Met' : '**Missed**'}: ${claim}`);
  const figures = (report.figures ?? []).map(({ file, description }) => `![${description}](${file})`);
  return [
    `## ${suite.title}`,
    suite.about,
    ...report.tables.map(renderTable),
    targets.join('\n'),
    ...figures,
    provenance,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Replaces the text between a suite's two markers, or adds a marked section at the end. */
export function replaceSection(page: string, name: string, section: string): string {
  const opening = `<!-- suite:${name} -->`;
  const closing = `<!-- /suite:${name} -->`;
  const marked = `${opening}\n\n${section}\n\n${closing}`;
  const from = page.indexOf(opening);
  if (from < 0) return `${page.trimEnd()}\n\n${marked}\n`;
  const to = page.indexOf(closing, from);
  if (to < 0) throw new Error(`The page has ${opening} but no ${closing}. Add it where the section ends.`);
  return page.slice(0, from) + marked + page.slice(to + closing.length);
}

export interface Curve {
  /** Seconds and percent, ascending in time. A single point is drawn as a mark. */
  points: [number, number][];
}

export interface Panel {
  title: string;
  /** In the order of the legend. */
  curves: Curve[];
}

const COLUMNS = 3;
const CELL = { width: 300, height: 220 };
const FRAME = { left: 44, top: 34, width: 240, height: 142 };
/** Told apart by their dashes as well as their colours. */
const STYLES = [
  'stroke="#1d4ed8" stroke-width="2.2"',
  'stroke="#0d9488" stroke-width="1.8" stroke-dasharray="2 3"',
  'stroke="#c2410c" stroke-width="1.8" stroke-dasharray="7 4"',
  'stroke="#374151" stroke-width="1.8"',
];

/** A round step that cuts the range into five parts at most. */
function tickStep(range: number): number {
  const power = 10 ** Math.floor(Math.log10(range / 5));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => range / step <= 5)!;
}

function ticks(range: number): number[] {
  const step = tickStep(range);
  return Array.from({ length: Math.ceil(range / step - 1e-9) + 1 }, (_, count) =>
    Number((count * step).toPrecision(3)),
  );
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
}

function draw(points: number[][], style: string): string {
  const [[x, y], ...rest] = points.map((point) => point.map((value) => value.toFixed(1)));
  if (rest.length === 0) return `<circle cx="${x}" cy="${y}" r="4" fill="#fff" ${style}/>`;
  return `<path d="M${x} ${y}${rest.map(([nextX, nextY]) => `H${nextX}V${nextY}`).join('')}" fill="none" ${style}/>`;
}

function drawPanel({ title, curves }: Panel, seconds: number): string[] {
  const gaps = ticks(Math.max(0.5, ...curves.flatMap(({ points }) => points.map(([, gap]) => gap))));
  const xOf = (time: number): number => FRAME.left + (FRAME.width * time) / seconds;
  const yOf = (gap: number): number => FRAME.top + FRAME.height * (1 - gap / gaps.at(-1)!);
  return [
    text(FRAME.left, 22, title, 'font-weight="600" font-size="13"'),
    ...gaps.map((gap) => `<path d="M${FRAME.left} ${yOf(gap).toFixed(1)}h${FRAME.width}" stroke="#e5e7eb"/>`),
    ...gaps.map((gap) => text(FRAME.left - 6, yOf(gap) + 4, `${gap}%`, 'text-anchor="end"')),
    ...ticks(seconds)
      .filter((time) => time <= seconds)
      .map((time) => text(xOf(time), yOf(0) + 17, `${time} s`, 'text-anchor="middle"')),
    ...curves.flatMap(({ points }, curve) =>
      points.length > 0
        ? draw(
            points.map(([time, gap]) => [xOf(time), yOf(gap)]),
            STYLES[curve],
          )
        : [],
    ),
  ];
}

function drawLegend(names: string[], [{ curves }]: Panel[]): string[] {
  return [
    text(FRAME.left, 52, 'Mean gap to the proved bound', 'font-weight="600" font-size="13"'),
    ...names.flatMap((name, curve) => {
      const y = 78 + 22 * curve;
      const sample =
        curves[curve].points.length === 1
          ? [[FRAME.left + 14, y]]
          : [
              [FRAME.left, y],
              [FRAME.left + 28, y],
            ];
      return [draw(sample, STYLES[curve]), text(FRAME.left + 38, y + 4, name)];
    }),
  ];
}

/** One small plot of gap against time for each panel, then the legend. */
export function gapPlot(panels: Panel[], legend: string[], seconds: number): string {
  const cells = [...panels.map((panel) => drawPanel(panel, seconds)), drawLegend(legend, panels)];
  const [width, height] = [COLUMNS * CELL.width, Math.ceil(cells.length / COLUMNS) * CELL.height];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="system-ui, sans-serif" font-size="11" fill="#1f2937">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...cells.flatMap((shapes, cell) => [
      `<g transform="translate(${(cell % COLUMNS) * CELL.width} ${Math.floor(cell / COLUMNS) * CELL.height})">`,
      ...shapes,
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}

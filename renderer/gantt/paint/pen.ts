export type Context = CanvasRenderingContext2D;

const FAMILY = "'Inter Variable', system-ui, sans-serif";
export const FONTS = { label: `600 11px ${FAMILY}`, detail: `400 10.5px ${FAMILY}`, tag: `600 10px ${FAMILY}` };
export type FontName = keyof typeof FONTS;

const MOST_CACHED_WIDTHS = 50_000;
const widths = new Map<string, number>();
const hatches = new Map<string, CanvasPattern>();

/** Measurements made before the bundled font loaded are those of another font. */
export function forgetTextWidths(): void {
  widths.clear();
}

export function textWidth(context: Context, text: string, font: FontName): number {
  const key = font + text;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size > MOST_CACHED_WIDTHS) widths.clear();
    context.font = FONTS[font];
    width = context.measureText(text).width;
    widths.set(key, width);
  }
  return width;
}

const FEWEST_LETTERS = 4;

/** The text cut to fit, or nothing if too little of it would be left. */
export function cutToFit(context: Context, text: string, font: FontName, room: number): string {
  const width = textWidth(context, text, font);
  if (width <= room) return text;
  for (let letters = Math.floor((text.length * room) / width) - 1; letters >= FEWEST_LETTERS; letters--) {
    const cut = `${text.slice(0, letters).trimEnd()}…`;
    if (textWidth(context, cut, font) <= room) return cut;
  }
  return '';
}

export function write(context: Context, text: string, font: FontName, colour: string, x: number, y: number): void {
  context.font = FONTS[font];
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

const HATCH_PITCH = 6;
const HATCH_SCALE = 3;

/** Diagonal lines, drawn finer than the screen so that they stay sharp on paper. */
export function hatch(context: Context, line: string, ground: string): CanvasPattern {
  let pattern = hatches.get(line + ground);
  if (!pattern) {
    const size = HATCH_PITCH * HATCH_SCALE;
    const tile = Object.assign(document.createElement('canvas'), { width: size, height: size });
    const pen = tile.getContext('2d')!;
    pen.fillStyle = ground;
    pen.fillRect(0, 0, size, size);
    pen.strokeStyle = line;
    pen.lineWidth = HATCH_SCALE;
    for (const shift of [-size, 0, size]) {
      pen.moveTo(shift - 1, size + 1);
      pen.lineTo(shift + size + 1, -1);
    }
    pen.stroke();
    pattern = context.createPattern(tile, 'repeat')!;
    pattern.setTransform(new DOMMatrix().scale(1 / HATCH_SCALE));
    hatches.set(line + ground, pattern);
  }
  return pattern;
}

export function line(
  context: Context,
  colour: string,
  points: [number, number][],
  width = 1,
  dash: number[] = [],
): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
}

export function diamond(context: Context, colour: string, x: number, y: number, radius: number): void {
  context.beginPath();
  context.moveTo(x, y - radius);
  context.lineTo(x + radius, y);
  context.lineTo(x, y + radius);
  context.lineTo(x - radius, y);
  context.fillStyle = colour;
  context.fill();
}

/** A small rounded label, centred on a point. */
export function pill(context: Context, text: string, ink: string, ground: string, x: number, y: number): void {
  const width = Math.max(textWidth(context, text, 'tag') + 8, 14);
  context.beginPath();
  context.roundRect(x - width / 2, y - 7, width, 14, 7);
  context.fillStyle = ground;
  context.fill();
  write(context, text, 'tag', ink, x - textWidth(context, text, 'tag') / 2, y + 0.5);
}

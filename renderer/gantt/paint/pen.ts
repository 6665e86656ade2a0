export type Context = CanvasRenderingContext2D;

const FAMILY = "'Inter Variable', system-ui, sans-serif";
export const FONTS = { label: `600 11px ${FAMILY}`, detail: `400 10.5px ${FAMILY}`, tag: `600 10px ${FAMILY}` };
export type FontName = keyof typeof FONTS;

const MOST_CACHED_WIDTHS = 50_000;
const widths = new Map<string, number>();
const patterns = new Map<string, CanvasPattern>();
/** Of the frame being drawn: canvas pixels to a CSS pixel, and the font last set, as setting one is slow. */
let density = 1;
let currentFont: FontName | undefined;

export function beginFrame(context: Context, frameDensity: number, top: number): void {
  density = frameDensity;
  currentFont = undefined;
  context.setTransform(density, 0, 0, density, 0, -top * density);
  context.textBaseline = 'middle';
}

function chooseFont(context: Context, font: FontName): void {
  if (font !== currentFont) context.font = FONTS[(currentFont = font)];
}

/** Measurements made before the bundled font loaded are those of another font. */
export function forgetTextWidths(): void {
  widths.clear();
}

export function textWidth(context: Context, text: string, font: FontName): number {
  const key = font + text;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size > MOST_CACHED_WIDTHS) widths.clear();
    chooseFont(context, font);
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
  chooseFont(context, font);
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

const HATCH_PITCH = 6;
const DOT_PITCH = 5;

/** A square tile at the canvas's own resolution, so that it is copied and not scaled. */
function patternOf(context: Context, name: string, pitch: number, draw: (pen: Context) => void): CanvasPattern {
  const key = `${name} ${density}`;
  let pattern = patterns.get(key);
  if (!pattern) {
    const size = Math.round(pitch * density);
    const tile = Object.assign(document.createElement('canvas'), { width: size, height: size });
    const pen = tile.getContext('2d')!;
    pen.scale(size / pitch, size / pitch);
    draw(pen);
    pattern = context.createPattern(tile, 'repeat')!;
    pattern.setTransform(new DOMMatrix().scale(1 / density));
    patterns.set(key, pattern);
  }
  return pattern;
}

export function hatch(context: Context, ink: string, ground: string): CanvasPattern {
  return patternOf(context, `hatch ${ink} ${ground}`, HATCH_PITCH, (pen) => {
    pen.fillStyle = ground;
    pen.fillRect(0, 0, HATCH_PITCH, HATCH_PITCH);
    for (const shift of [-HATCH_PITCH, 0, HATCH_PITCH])
      line(pen, ink, [
        [shift - 1, HATCH_PITCH + 1],
        [shift + HATCH_PITCH + 1, -1],
      ]);
  });
}

/** For a level dotted line, which is much quicker to fill than to stroke. */
export function dots(context: Context, ink: string): CanvasPattern {
  return patternOf(context, `dots ${ink}`, DOT_PITCH, (pen) => {
    pen.fillStyle = ink;
    pen.fillRect(0, 0, 2, DOT_PITCH);
  });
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

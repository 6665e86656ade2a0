import type { Span } from '../../../solver/time/spans.ts';
import type { Rectangle } from '../layout.ts';
import { barsInWindow, type Bar } from '../model.ts';
import { swatchOf, type Swatch } from '../palette.ts';
import { cutToFit, dots, hatch, pill, textWidth, write, type Context } from './pen.ts';
import { FADED, isFaded, visibleRows, type Scene } from './scene.ts';
import { Slivers } from './slivers.ts';

// Below these widths in pixels, a detail cannot be seen and would cost most of the frame.
const EDGES_FROM = 7;
const CORNERS_FROM = 20;
const TEXT_FROM = 15;
/** A changeover or load this narrow would only hide the runs around it. */
const VISITS_FROM = 0.6;
const TWO_LINES_FROM = 30;
const BARRED = 0.4;

export function paintBars(context: Context, scene: Scene): void {
  const { geometry, drag } = scene;
  const sliversByOpacity = new Map([1, BARRED, FADED].map((opacity) => [opacity, new Slivers()]));
  for (const index of visibleRows(scene)) {
    const row = geometry.model.rows[index];
    const barred = drag !== undefined && row.kind === 'machine' && !drag.eligible.has(row.id);
    for (const slivers of sliversByOpacity.values()) slivers.startRow();
    for (const bar of barsInWindow(row, geometry.window)) {
      const isMinor = bar.kind === 'transfer' || (row.kind === 'machine' && bar.kind !== 'run');
      if (isMinor && (bar.to - bar.from) * geometry.pixelsPerMinute < VISITS_FROM) continue;
      const opacity = isFaded(scene, bar.operation) ? FADED : barred ? BARRED : 1;
      if (context.globalAlpha !== opacity) context.globalAlpha = opacity;
      paintBar(context, scene, bar, sliversByOpacity.get(opacity)!);
    }
  }
  // The chosen jobs come last, so that nothing faded lies over them.
  for (const [opacity, slivers] of [...sliversByOpacity].reverse()) {
    context.globalAlpha = opacity;
    slivers.paint(context);
  }
}

function paintBar(context: Context, scene: Scene, bar: Bar, slivers: Slivers): void {
  const { geometry, palette } = scene;
  const swatch = swatchOf(bar.operation, scene.colourBy, palette.dark);
  const box = geometry.rectangle(bar);
  const middle = Math.round(box.y + box.height / 2);
  if (bar.kind === 'transfer') {
    context.fillStyle = palette.muted;
    context.fillRect(box.x, middle - 1, box.width, 2);
    return;
  }
  if (bar.levels && box.width >= EDGES_FROM) return paintLevels(context, scene, bar, swatch);
  if (bar.pieces && box.width >= CORNERS_FROM) {
    const left = Math.round(Math.max(box.x, 0));
    context.fillStyle = dots(context, swatch.edge);
    context.fillRect(left, middle, Math.round(Math.min(box.x + box.width, geometry.width)) - left, 1);
  }
  const inset = insetOf(bar, box);
  for (const piece of bar.pieces ?? [bar]) {
    const part = onScreen(scene, piece, box);
    if (part.width <= 0) continue;
    const sliverColour = bar.kind === 'run' && part.width > 3 ? swatch.fill : swatch.edge;
    if (part.width < EDGES_FROM) slivers.add(sliverColour, part.x, part.y + inset, part.width, part.height - 2 * inset);
    else paintPiece(context, bar, swatch, part);
    if (part.width >= TEXT_FROM) paintText(context, scene, bar, swatch, part);
  }
}

/** Changeovers and loads are a little lower than runs. */
export function insetOf({ kind }: Bar, { height }: Rectangle): number {
  return kind === 'run' ? 0 : Math.round(height * 0.14);
}

/** Clipped just outside the canvas, so that a label stays in sight and a huge bar stays cheap. */
function onScreen({ geometry }: Scene, span: Span, box: Rectangle): Rectangle {
  const x = Math.max(geometry.x(span.from), -4);
  const right = Math.min(Math.max(geometry.x(span.to), geometry.x(span.from) + 1), geometry.width + 4);
  return { x, y: box.y, width: right - x, height: box.height };
}

function paintPiece(context: Context, bar: Bar, swatch: Swatch, box: Rectangle): void {
  const [x, y] = [Math.round(box.x), box.y + insetOf(bar, box)];
  const [width, height] = [Math.round(box.x + box.width) - x - 1, box.height - 2 * insetOf(bar, box)];
  const fill =
    bar.kind === 'setup' ? hatch(context, swatch.edge, swatch.soft) : bar.kind === 'load' ? swatch.soft : swatch.fill;
  // Two plain rectangles are quickest, but the lower would show through a faded bar.
  if (width < CORNERS_FROM && context.globalAlpha === 1) {
    context.fillStyle = swatch.edge;
    context.fillRect(x, y, width, height);
    context.fillStyle = fill;
    context.fillRect(x + 1, y + 1, width - 2, height - 2);
    return;
  }
  context.beginPath();
  context.roundRect(x + 0.5, y + 0.5, width - 1, height - 1, bar.kind === 'run' ? 4 : 2);
  context.fillStyle = fill;
  context.fill();
  context.strokeStyle = swatch.edge;
  context.lineWidth = 1;
  context.stroke();
}

/** One step for each criticality level, each overhanging the one below: less critical work may run under it. */
function paintLevels(context: Context, scene: Scene, bar: Bar, swatch: Swatch): void {
  const { geometry } = scene;
  const box = geometry.rectangle(bar);
  const levels = bar.levels!;
  const step = box.height / levels.length;
  const floor = box.y + box.height;
  context.beginPath();
  context.moveTo(box.x + 0.5, floor);
  levels.forEach((end, level) => {
    const right = Math.max(geometry.x(end) - 1, box.x + 1);
    context.lineTo(right, floor - level * step - (level ? 1 : 0));
    context.lineTo(right, floor - (level + 1) * step - (level + 1 < levels.length ? 1 : 0));
  });
  context.lineTo(box.x + 0.5, box.y);
  context.closePath();
  context.fillStyle = swatch.fill;
  context.fill();
  context.strokeStyle = swatch.edge;
  context.lineWidth = 1;
  context.stroke();
  paintText(context, scene, bar, swatch, { ...onScreen(scene, bar, box), height: step });
}

function paintText(context: Context, scene: Scene, bar: Bar, swatch: Swatch, box: Rectangle): void {
  const middle = box.y + box.height / 2;
  const left = Math.max(box.x, 0);
  const width = box.x + box.width - left;
  if (bar.kind !== 'run') {
    const fits = (text: string): boolean => text !== '' && textWidth(context, text, 'tag') + 8 <= width - 1;
    const text = [bar.detail ?? '', bar.label].find(fits);
    if (text) pill(context, text, swatch.text, swatch.soft, left + width / 2 - 0.5, middle);
    return;
  }
  const padding = width > 60 ? 6 : 3;
  const room = width - 2 * padding;
  const label = labelThatFits(context, bar, room);
  if (!label) return paintUprightLabel(context, bar, swatch, { ...box, x: left, width });
  const detail = bar.detail && box.height >= TWO_LINES_FROM ? cutToFit(context, bar.detail, 'detail', room) : '';
  write(context, label, 'label', swatch.text, left + padding, detail ? middle - 6 : middle + 0.5);
  if (detail) write(context, detail, 'detail', swatch.text, left + padding, middle + 7.5);
}

/** A bar that is too narrow for its label may be tall enough for it. */
function paintUprightLabel(context: Context, bar: Bar, swatch: Swatch, { x, y, width, height }: Rectangle): void {
  const label = height >= TWO_LINES_FROM && width >= TEXT_FROM ? labelThatFits(context, bar, height - 4) : '';
  if (!label) return;
  const level = context.getTransform();
  context.translate(x + width / 2, y + height / 2);
  context.rotate(-Math.PI / 2);
  write(context, label, 'label', swatch.text, -textWidth(context, label, 'label') / 2, 0);
  context.setTransform(level);
}

/** Order numbers share their start, so a narrow bar keeps the number at the end. */
function labelThatFits(context: Context, { label }: Bar, room: number): string {
  if (textWidth(context, label, 'label') <= room) return label;
  const number = /\d+\D?$/.exec(label)?.[0];
  if (number) return textWidth(context, number, 'label') <= room ? number : '';
  return cutToFit(context, label, 'label', room);
}

import type { Span } from '../../../solver/time/spans.ts';
import type { Rectangle } from '../layout.ts';
import { barsInWindow, type Bar } from '../model.ts';
import { swatchOf, type Swatch } from '../palette.ts';
import { cutToFit, hatch, line, pill, textWidth, write, type Context } from './pen.ts';
import { FADED, isFaded, visibleRows, type Scene } from './scene.ts';

/** Below this width, corners, edges and hatching cannot be seen, and would cost most of the frame. */
const PLAIN_BELOW = 7;
const TWO_LINES_FROM = 30;

export function paintBars(context: Context, scene: Scene): void {
  const { geometry, drag } = scene;
  for (const index of visibleRows(scene)) {
    const row = geometry.model.rows[index];
    const barred = drag !== undefined && row.kind === 'machine' && !drag.eligible.has(row.id);
    for (const bar of barsInWindow(row, geometry.window)) {
      context.globalAlpha = isFaded(scene, bar.operation) ? FADED : barred ? 0.4 : 1;
      paintBar(context, scene, bar);
    }
  }
  context.globalAlpha = 1;
}

function paintBar(context: Context, scene: Scene, bar: Bar): void {
  const { geometry, palette } = scene;
  const swatch = swatchOf(bar.operation, scene.colourBy, palette.dark);
  const box = geometry.rectangle(bar);
  const middle = Math.round(box.y + box.height / 2) + 0.5;
  if (bar.kind === 'transfer') {
    context.fillStyle = palette.muted;
    context.fillRect(box.x, middle - 1, box.width, 2);
    return;
  }
  if (bar.levels) return paintLevels(context, scene, bar, swatch);
  if (bar.pieces) {
    const [left, right] = [Math.max(box.x, 0), Math.min(box.x + box.width, geometry.width)];
    line(
      context,
      swatch.edge,
      [
        [left, middle],
        [right, middle],
      ],
      1,
      [2, 3],
    );
  }
  for (const piece of bar.pieces ?? [bar]) {
    const part = onScreen(scene, piece, box);
    if (part.width > 0) paintPiece(context, bar, swatch, part);
    if (part.width > 14) paintText(context, scene, bar, swatch, part);
  }
}

/** Clipped just outside the canvas, so that a label stays in sight and a huge bar stays cheap. */
function onScreen({ geometry }: Scene, span: Span, box: Rectangle): Rectangle {
  const x = Math.max(geometry.x(span.from), -4);
  const right = Math.min(Math.max(geometry.x(span.to), geometry.x(span.from) + 1), geometry.width + 4);
  return { x, y: box.y, width: right - x, height: box.height };
}

function paintPiece(context: Context, bar: Bar, swatch: Swatch, { x, y, width, height }: Rectangle): void {
  const inset = bar.kind === 'run' ? 0 : Math.round(height * 0.14);
  if (width < PLAIN_BELOW) {
    context.fillStyle = bar.kind === 'run' && width > 2 ? swatch.fill : swatch.edge;
    context.fillRect(x, y + inset, width > 2 ? width - 0.7 : width, height - 2 * inset);
    return;
  }
  const left = Math.round(x);
  context.beginPath();
  context.roundRect(
    left + 0.5,
    y + inset + 0.5,
    Math.round(x + width) - left - 2,
    height - 2 * inset - 1,
    inset ? 2 : 4,
  );
  context.fillStyle =
    bar.kind === 'setup' ? hatch(context, swatch.edge, swatch.soft) : bar.kind === 'load' ? swatch.soft : swatch.fill;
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
  if (!label) return;
  const detail = bar.detail && box.height >= TWO_LINES_FROM ? cutToFit(context, bar.detail, 'detail', room) : '';
  write(context, label, 'label', swatch.text, left + padding, detail ? middle - 6 : middle + 0.5);
  if (detail) write(context, detail, 'detail', swatch.text, left + padding, middle + 7.5);
}

/** Order numbers share their start, so a narrow bar keeps the number at the end. */
function labelThatFits(context: Context, { label }: Bar, room: number): string {
  if (textWidth(context, label, 'label') <= room) return label;
  const number = /\d+\D?$/.exec(label)?.[0];
  if (number) return textWidth(context, number, 'label') <= room ? number : '';
  return cutToFit(context, label, 'label', room);
}

import { barsInWindow, type Bar, type Callout, type ChartOperation } from '../model.ts';
import { insetOf } from './bars.ts';
import { diamond, line, pill, textWidth, type Context } from './pen.ts';
import { FADED, isFaded, visibleRows, type Scene } from './scene.ts';

/** A badge on a narrower bar would hide its neighbours, so a late one gets a red cap instead. */
const BADGES_FROM = 14;
const DUE_MARK_PITCH = 8;

/** What lies over the bars: badges, due marks, the followed job, callouts, the selection and the now line. */
export function paintMarks(context: Context, scene: Scene): void {
  const { geometry, palette, drag } = scene;
  for (const index of visibleRows(scene)) {
    const row = geometry.model.rows[index];
    if (row.kind !== 'machine') continue;
    const runs = barsInWindow(row, geometry.window).filter(({ kind }) => kind === 'run');
    for (const run of runs) paintBadges(context, scene, run);
    // Among so many bars, nobody could tell whose due mark is whose.
    const isCrowded = runs.length * BADGES_FROM * 2 > geometry.width;
    if (!scene.overlay && !isCrowded) paintDueMarks(context, scene, index);
  }
  context.globalAlpha = 1;
  for (const callout of scene.callouts) paintCallout(context, scene, callout);
  if (scene.followed) paintFollowed(context, scene, scene.followed);
  for (const index of scene.selection) {
    const colour = drag?.refused && drag.operation === index ? palette.danger : palette.accent;
    for (const bar of geometry.model.operations[index]?.bars ?? []) outline(context, scene, bar, colour);
  }
  if (geometry.model.deadline !== undefined)
    paintMoment(context, scene, geometry.model.deadline, palette.danger, [5, 4]);
  paintMoment(context, scene, geometry.model.now, palette.accent);
}

function paintBadges(context: Context, scene: Scene, bar: Bar): void {
  const { operation } = bar;
  if (!operation.late && !operation.pinned && operation.state === 'planned') return;
  const { palette } = scene;
  const { geometry } = scene;
  const { x, y } = geometry.rectangle(bar);
  const width = (bar.pieces ?? [bar]).reduce((sum, { from, to }) => sum + to - from, 0) * geometry.pixelsPerMinute;
  context.globalAlpha = isFaded(scene, operation) ? FADED : 1;
  if (operation.late && operation.isLast) {
    if (width >= BADGES_FROM) pill(context, '!', palette.surface, palette.danger, geometry.x(bar.to) - 9, y);
    else {
      const capWidth = Math.max(Math.round(width) - 1, 2);
      context.fillStyle = palette.danger;
      context.fillRect(Math.round(geometry.x(bar.to)) - capWidth - 1, y - 3, capWidth, 3);
    }
  }
  if (width < BADGES_FROM) return;
  if (operation.state !== 'planned') paintState(context, scene, operation.state, x + 9, y);
  else if (operation.pinned) paintPin(context, scene, x + 8, y);
}

function disc(context: Context, colour: string, x: number, y: number, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
}

function paintPin(context: Context, { palette }: Scene, x: number, y: number): void {
  line(
    context,
    palette.text,
    [
      [x, y - 2],
      [x, y + 5],
    ],
    1.5,
  );
  disc(context, palette.surface, x, y - 3, 4.5);
  disc(context, palette.text, x, y - 3, 3.2);
}

function paintState(context: Context, { palette }: Scene, state: 'running' | 'done', x: number, y: number): void {
  disc(context, state === 'done' ? palette.muted : palette.accent, x, y, 6);
  if (state === 'done')
    return line(
      context,
      palette.surface,
      [
        [x - 3, y],
        [x - 1, y + 2.2],
        [x + 3, y - 2.2],
      ],
      1.5,
    );
  context.beginPath();
  context.moveTo(x - 1.8, y - 3);
  context.lineTo(x + 3.2, y);
  context.lineTo(x - 1.8, y + 3);
  context.fillStyle = palette.surface;
  context.fill();
}

/** A diamond at each due time, under the row in which the job ends. A late job trails a line from there to its end. */
function paintDueMarks(context: Context, scene: Scene, row: number): void {
  const { geometry, palette } = scene;
  const lane = geometry.lane(row);
  const y = lane.y + lane.height + 3.5;
  for (const late of [false, true]) {
    const marked = new Set<number>();
    for (const { kind, operation, to: end } of geometry.model.rows[row].bars) {
      if (kind !== 'run' || !operation.isLast || operation.due === undefined || operation.late !== late) continue;
      const x = geometry.x(operation.due);
      if (x > geometry.width + 4 || Math.max(x, geometry.x(end)) < -4) continue;
      context.globalAlpha = isFaded(scene, operation) ? FADED : late ? 1 : 0.6;
      if (late) {
        context.fillStyle = palette.danger;
        const left = Math.round(Math.max(x, 0));
        context.fillRect(left, Math.floor(y), Math.round(Math.min(geometry.x(end), geometry.width)) - left, 1);
      }
      const place = Math.round(x / DUE_MARK_PITCH);
      if (marked.has(place)) continue;
      marked.add(place);
      diamond(context, late ? palette.danger : palette.muted, x, y, 3.5);
    }
  }
}

/** Ties the job's operations to each other, and this operation's setup and loads to their servers. */
function paintFollowed(context: Context, scene: Scene, operation: ChartOperation): void {
  const { geometry, palette } = scene;
  const route = geometry.model.routes.get(operation.entry.job) ?? [];
  route.forEach((step, position) => {
    const to = geometry.rectangle(step.bars[0]);
    if (!scene.selection.has(step.index)) outline(context, scene, step.bars[0], palette.text, 1.25);
    if (position === 0) return;
    const from = geometry.rectangle(route[position - 1].bars[0]);
    const [fromX, fromY, toY] = [from.x + from.width, from.y + from.height / 2, to.y + to.height / 2];
    if (fromY === toY) return;
    context.beginPath();
    context.moveTo(fromX, fromY);
    context.bezierCurveTo(fromX + 24, fromY, to.x - 24, toY, to.x, toY);
    context.stroke();
    disc(context, palette.text, to.x, toY, 2.5);
  });
  const machineLane = geometry.lane(operation.bars[0].row);
  for (const bar of operation.bars) {
    if (bar.row === operation.bars[0].row || bar.kind === 'transfer') continue;
    const { x, y, width } = geometry.rectangle(bar);
    const top = machineLane.y + machineLane.height;
    context.globalAlpha = 0.13;
    context.fillStyle = palette.accent;
    context.fillRect(x, top, width, y - top);
    context.globalAlpha = 1;
  }
  if (operation.due === undefined) return;
  const colour = operation.late ? palette.danger : palette.muted;
  paintMoment(context, scene, operation.due, colour, [3, 3]);
  pill(context, 'Due', palette.surface, colour, geometry.x(operation.due), scene.top + 8);
}

function paintCallout(context: Context, { geometry, palette }: Scene, callout: Callout): void {
  const box = geometry.layout.boxes.find(({ row }) => row.kind === callout.kind && row.id === callout.id);
  if (!box) return;
  const [left, right] = [geometry.x(callout.from), geometry.x(callout.to)];
  const y = box.top + box.height - 3;
  line(
    context,
    palette.accent,
    [
      [left + 1, y - 7],
      [left + 1, y],
      [right - 1, y],
      [right - 1, y - 7],
    ],
    2,
  );
  if (!callout.label || right - left < textWidth(context, callout.label, 'tag')) return;
  pill(context, callout.label, palette.surface, palette.accent, (left + right) / 2, y - 3);
}

function outline(context: Context, { geometry }: Scene, bar: Bar, colour: string, thickness = 2): void {
  if (bar.kind === 'transfer') return;
  const box = geometry.rectangle(bar);
  const { x, y, width, height } = box;
  const inset = insetOf(bar, box);
  context.beginPath();
  context.roundRect(x - 0.5, y + inset - 0.5, width, height - 2 * inset + 1, 4);
  context.strokeStyle = colour;
  context.lineWidth = thickness;
  context.stroke();
}

function paintMoment(context: Context, scene: Scene, time: number, colour: string, dash?: number[]): void {
  const x = Math.round(scene.geometry.x(time)) + 0.5;
  const bottom = Math.min(scene.top + scene.height, scene.geometry.layout.height);
  line(
    context,
    colour,
    [
      [x, scene.top],
      [x, bottom],
    ],
    dash ? 1 : 1.5,
    dash,
  );
}

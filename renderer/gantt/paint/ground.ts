import { HEADING_HEIGHT, type RowBox } from '../layout.ts';
import { cutToFit, hatch, line, pill, write, type Context } from './pen.ts';
import { visibleRows, type Scene } from './scene.ts';

/** What lies behind the bars: off-time, closures, grid lines and the worker pool's strip. */
export function paintGround(context: Context, scene: Scene): void {
  const { geometry, palette, top, height } = scene;
  context.fillStyle = palette.surface;
  context.fillRect(0, top, geometry.width, height);
  const bottom = Math.min(top + height, geometry.layout.height);
  for (const tick of scene.ticks) {
    context.fillStyle = tick.major ? palette.strongGrid : palette.grid;
    context.globalAlpha = tick.major ? 1 : 0.55;
    context.fillRect(Math.round(geometry.x(tick.time)), top, 1, bottom - top);
  }
  context.globalAlpha = 1;
  for (const row of visibleRows(scene)) paintRow(context, scene, geometry.layout.boxes[row]);
}

function paintRow(context: Context, scene: Scene, box: RowBox): void {
  const { geometry, palette, drag } = scene;
  if (box.row.kind === 'machine' && drag?.eligible.has(box.row.id)) {
    context.fillStyle = palette.accentSoft;
    context.fillRect(0, box.top, geometry.width, box.height);
  }
  context.fillStyle = palette.offTime;
  for (const { from: start, to: end } of box.row.offTime(geometry.window)) {
    const left = Math.round(Math.max(geometry.x(start), 0));
    context.fillRect(left, box.top, Math.round(Math.min(geometry.x(end), geometry.width)) - left, box.height);
  }
  paintClosures(context, scene, box);
  if (box.row.kind === 'pool') paintPool(context, scene, box);
  context.fillStyle = palette.grid;
  context.fillRect(0, box.top + box.height - 1, geometry.width, 1);
  if (box.heading) {
    context.fillRect(0, box.top - 1, geometry.width, 1);
    context.fillStyle = palette.surface;
    context.fillRect(0, box.top - HEADING_HEIGHT, geometry.width, HEADING_HEIGHT - 1);
  }
}

function paintClosures(context: Context, { geometry, palette }: Scene, box: RowBox): void {
  for (const { from: start, to: end, name = 'Closed' } of box.row.closures) {
    const left = Math.max(geometry.x(start), 0);
    const width = Math.min(geometry.x(end), geometry.width) - left;
    if (width <= 0) continue;
    context.fillStyle = hatch(context, palette.strongGrid, palette.surface);
    context.fillRect(left, box.top, width, box.height);
    const label = cutToFit(context, name, 'tag', width - 10);
    if (label)
      pill(context, label, palette.text, palette.grid, left + width / 2, box.top + Math.min(box.height / 2, 14));
  }
}

function paintPool(context: Context, { geometry, palette }: Scene, box: RowBox): void {
  const { size, usage } = geometry.model.pool!;
  const floor = box.top + box.height - 1;
  const heightOf = (workers: number): number => (workers / size) * (box.height - 12);
  for (const { from: start, to: end, workers } of usage) {
    if (end < geometry.window.from || start > geometry.window.to) continue;
    const left = Math.round(geometry.x(start));
    const width = Math.round(geometry.x(end)) - left;
    context.fillStyle = palette.accent;
    context.globalAlpha = 0.2;
    context.fillRect(left, floor - heightOf(workers), width, heightOf(workers));
    context.globalAlpha = 1;
    context.fillRect(left, floor - heightOf(workers), width, 2);
    if (width > 16) write(context, String(workers), 'tag', palette.text, Math.max(left, 0) + 4, floor - 9);
  }
  const ceiling = Math.round(floor - heightOf(size)) - 0.5;
  line(
    context,
    palette.muted,
    [
      [0, ceiling],
      [geometry.width, ceiling],
    ],
    1,
    [3, 4],
  );
}

import { formatLength } from '../../format/numbers.ts';
import { barsInWindow } from '../model.ts';
import { swatchOf } from '../palette.ts';
import { hatch, pill, textWidth, type Context } from './pen.ts';
import { FADED, isFaded, visibleRows, type Scene } from './scene.ts';

/** The second schedule as thin bars under the first, with what overruns in it marked and labelled. */
export function paintOverlay(context: Context, scene: Scene): void {
  const { geometry, palette, overlay } = scene;
  if (!overlay) return;
  for (const row of visibleRows(scene)) {
    const { y, height } = geometry.overlayLane(row);
    for (const bar of barsInWindow(overlay.model.rows[row], geometry.window)) {
      if (bar.kind === 'transfer') continue;
      const swatch = swatchOf(bar.operation, scene.colourBy, palette.dark);
      context.globalAlpha = isFaded(scene, bar.operation) ? FADED : 0.85;
      context.fillStyle = bar.kind === 'run' ? swatch.edge : hatch(context, swatch.edge, swatch.soft);
      for (const { from: start, to: end } of bar.pieces ?? [bar]) {
        const width = Math.max((end - start) * geometry.pixelsPerMinute - 1, 1);
        context.fillRect(geometry.x(start), y + height * 0.2, width, height * 0.6);
      }
    }
  }
  context.globalAlpha = 1;
  for (const { job, operation, part, minutes } of overlay.overruns) {
    const route = overlay.model.routes.get(job) ?? [];
    const found = route.find(({ entry }) => operation === undefined || entry.operation === operation);
    const bar = found?.bars.find(({ kind }) => kind === (part === 'setup' ? 'setup' : 'run'));
    if (!bar) continue;
    const { y, height } = geometry.overlayLane(bar.row);
    const right = geometry.x(part === 'release' ? bar.from : bar.to);
    const width = Math.max(minutes * geometry.pixelsPerMinute, 3);
    context.fillStyle = palette.danger;
    if (part !== 'release') context.fillRect(right - width, y, width, height);
    const label = part === 'release' ? `arrives ${formatLength(minutes)} late` : `+${formatLength(minutes)}`;
    const labelWidth = textWidth(context, label, 'tag') + 8;
    const centre = part === 'release' || labelWidth > width ? right - labelWidth / 2 : right - width / 2;
    pill(
      context,
      label,
      palette.surface,
      palette.danger,
      Math.max(centre, Math.min(labelWidth / 2, right)),
      y + height / 2,
    );
  }
}

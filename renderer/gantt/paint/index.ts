import { paintBars } from './bars.ts';
import { paintGround } from './ground.ts';
import { paintMarks } from './marks.ts';
import { paintOverlay } from './overlay.ts';
import { beginFrame } from './pen.ts';
import type { Scene } from './scene.ts';

/** Draws one frame, with `density` canvas pixels to each CSS pixel. */
export function paint(canvas: HTMLCanvasElement, scene: Scene, density: number): void {
  const width = Math.round(scene.geometry.width * density);
  const height = Math.round(scene.height * density);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d', { alpha: false })!;
  beginFrame(context, density, scene.top);
  paintGround(context, scene);
  paintBars(context, scene);
  paintOverlay(context, scene);
  paintMarks(context, scene);
}

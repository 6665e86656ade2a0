import type { Context } from './pen.ts';

const NARROWEST = 2;

/**
 * Collects a row's bars that are only a few pixels wide, and draws them colour by colour on whole pixels. A pixel
 * column is painted once, so the cost of a frame is bounded by its width and not by the number of operations.
 */
export class Slivers {
  private readonly byColour = new Map<string, number[]>();
  private paintedTo = -Infinity;

  startRow(): void {
    this.paintedTo = -Infinity;
  }

  /** Bars must come from left to right. */
  add(colour: string, x: number, y: number, width: number, height: number): void {
    const left = Math.max(Math.round(x), this.paintedTo);
    if (left > Math.round(x) && left >= Math.round(x + width)) return;
    const right = Math.max(Math.round(x + width), left + NARROWEST);
    this.paintedTo = right;
    let boxes = this.byColour.get(colour);
    if (!boxes) this.byColour.set(colour, (boxes = []));
    // A gap tells neighbours of one colour apart, where there is room for one.
    boxes.push(left, Math.round(y), right - left > 2 ? right - left - 1 : right - left, Math.round(height));
  }

  paint(context: Context): void {
    for (const [colour, boxes] of this.byColour) {
      context.fillStyle = colour;
      for (let at = 0; at < boxes.length; at += 4)
        context.fillRect(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
    }
  }
}

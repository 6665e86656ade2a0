import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, type BrowserWindow, type Rectangle, screen } from 'electron';
import { z } from 'zod';

const windowState = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  maximized: z.boolean(),
});

/** How much of the window must lie on a display for it to be within reach. */
const GRIP = 100;

const stateFile = (): string => join(app.getPath('userData'), 'window.json');

function overlaps(window: Rectangle, area: Rectangle): boolean {
  const isAcross = window.x + window.width > area.x + GRIP && window.x < area.x + area.width - GRIP;
  return isAcross && window.y > area.y - GRIP && window.y < area.y + area.height - GRIP;
}

/** Where the window was last time, unless that is unknown or its display has gone. */
export function rememberedState(): z.infer<typeof windowState> | undefined {
  try {
    const state = windowState.parse(JSON.parse(readFileSync(stateFile(), 'utf8')));
    return screen.getAllDisplays().some(({ workArea }) => overlaps(state.bounds, workArea)) ? state : undefined;
  } catch {
    return undefined;
  }
}

export function rememberState(window: BrowserWindow, log: (error: unknown) => void): void {
  window.on('close', () => {
    try {
      writeFileSync(stateFile(), JSON.stringify({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }));
    } catch (error) {
      log(error);
    }
  });
}

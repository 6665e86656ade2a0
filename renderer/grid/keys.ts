import { hasShortcutModifier } from '../frame/shortcut.ts';
import type { Position } from './selection.ts';

const FAR = 1e9;

/** Where a key moves the selection from a cell, before clamping. */
export function moveFor(
  event: KeyboardEvent,
  { line, column }: Position,
  page: number,
  lastRow: number,
): Position | undefined {
  const jumps = hasShortcutModifier(event);
  switch (event.key) {
    case 'ArrowUp':
      return { line: jumps ? 0 : line - 1, column };
    case 'ArrowDown':
      return { line: jumps ? Math.max(line, lastRow) : line + 1, column };
    case 'ArrowLeft':
      return { line, column: jumps ? 0 : column - 1 };
    case 'ArrowRight':
      return { line, column: jumps ? FAR : column + 1 };
    case 'Home':
      return { line: jumps ? 0 : line, column: 0 };
    case 'End':
      return { line: jumps ? lastRow : line, column: FAR };
    case 'PageUp':
      return { line: line - page, column };
    case 'PageDown':
      return { line: line + page, column };
    default:
      return undefined;
  }
}

/** A key that types, or begins to: accents and input methods start with a key that has no letter yet. */
export function isTyping(event: KeyboardEvent): boolean {
  if (event.key === 'Dead' || event.key === 'Process') return true;
  return [...event.key].length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey);
}

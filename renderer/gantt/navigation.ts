import type { Bar, ChartModel, ChartOperation, Row } from './model.ts';

function runsOf(row: Row): Bar[] {
  return row.kind === 'machine' ? row.bars.filter((bar) => bar.kind === 'run') : [];
}

function nearestOnAnotherRow(model: ChartModel, origin: Bar, direction: number): Bar | undefined {
  const middle = (origin.from + origin.to) / 2;
  const distance = (bar: Bar): number => Math.max(bar.from - middle, middle - bar.to, 0);
  for (let row = origin.row + direction; model.rows[row]; row += direction) {
    const runs = runsOf(model.rows[row]);
    if (runs.length > 0) return runs.reduce((best, bar) => (distance(bar) < distance(best) ? bar : best));
  }
  return undefined;
}

export const NAVIGATION_KEYS = new Set(['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End', '[', ']']);

/** The operation that a navigation key leads to. With none to start from, every key leads to the first. */
export function operationAfterKey(
  model: ChartModel,
  from: ChartOperation | undefined,
  key: string,
): ChartOperation | undefined {
  if (!from) return model.rows.flatMap(runsOf)[0]?.operation;
  const [run] = from.bars;
  if (key === 'ArrowUp' || key === 'ArrowDown')
    return nearestOnAnotherRow(model, run, key === 'ArrowUp' ? -1 : 1)?.operation;
  if (key === '[' || key === ']') {
    const route = model.routes.get(from.entry.job)!;
    return route[route.indexOf(from) + (key === '[' ? -1 : 1)];
  }
  const runs = runsOf(model.rows[run.row]);
  if (key === 'Home' || key === 'End') return runs.at(key === 'Home' ? 0 : -1)?.operation;
  return runs[runs.indexOf(run) + (key === 'ArrowLeft' ? -1 : 1)]?.operation;
}

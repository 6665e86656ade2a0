import type { Problem } from '../../solver/plan/problem.ts';
import type { Activity, Placement } from '../../solver/schedule/reports/placements.ts';
import { formatCount, formatNumber } from '../format/numbers.ts';

// How the floor is told of its work, on screen and on paper.

/** "2,400 × Cable duct". */
export function describeProduct({ operation }: Placement): string {
  const { name, product, quantity } = operation.job.source;
  const made = [...new Set([product, name])].filter(Boolean).join(', ');
  if (quantity === undefined) return made;
  return made ? `${formatNumber(quantity)} × ${made}` : formatCount(quantity, 'piece');
}

/** "Change over PE gas → PE duct", "Load flour", "Run". */
export function describeTask({ families }: Problem, { kind, placement, previous, family }: Activity): string {
  const { operation, machine, entry } = placement;
  if (kind === 'load') return `Load ${families[family] ?? ''}`.trim();
  if (kind === 'setup') {
    const before = previous ? families[previous.placement.operation.family] : machine.source.family;
    if (!machine.table || before === families[family]) return 'Set up';
    return before ? `Change over ${before} → ${families[family]}` : `Set up for ${families[family]}`;
  }
  const step =
    operation.job.operations.length > 1 ? (/^\d+$/.test(operation.id) ? `Step ${operation.id}` : operation.id) : 'Run';
  return entry.workers ? `${step}, ${formatCount(entry.workers, 'worker')}` : step;
}

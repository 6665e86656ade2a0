import type { OutputCell } from '../../service/sheets/write-workbook.ts';
import { Random } from '../../solver/search/random.ts';

export const ORDER_LIST_START = { start: '2027-01-18T06:00', timeZone: 'Europe/Prague' };

const MACHINES = 40;
const DAY_MS = 86_400_000;

/** An ERP export of open orders: a header, and a row for each job. */
export function orderList(seed: number, rows: number): OutputCell[][] {
  const random = new Random(seed);
  const day = (ahead: number): string => new Date(Date.UTC(2027, 0, 18) + ahead * DAY_MS).toISOString().slice(0, 10);
  const order = (_: unknown, index: number): OutputCell[] => {
    const [product, machine, release] = [random.below(500), random.integer(1, MACHINES - 1), random.below(300)];
    return [
      `WO-${100_000 + index}`,
      `Article ${product}`,
      `Family ${product % 20}`,
      random.integer(1, 90) * 10,
      `Line ${machine}, Line ${machine + 1}`,
      random.integer(2, 40) / 4,
      random.below(5) * 5,
      { date: `${day(release)}T06:00` },
      { date: `${day(release + random.integer(3, 30))}T14:00` },
      random.integer(1, 3),
    ];
  };
  const header = [
    'Order',
    'Item',
    'Family',
    'Qty',
    'Work center',
    'Run time (h)',
    'Setup',
    'Release',
    'Due date',
    'Weight',
  ];
  return [header, ...Array.from({ length: rows }, order)];
}

import { formatNumber } from '../../format/numbers.ts';

/** Cents are noise beside thousands. */
export function formatMoney(amount: number): string {
  return formatNumber(amount, Math.abs(amount) >= 1000 ? 0 : 2);
}

import { z } from 'zod';
import { LENGTH_UNITS } from '../../solver/time/typed-length.ts';
import { SHEET_KINDS } from './sheet-columns.ts';

const kind = z.enum(SHEET_KINDS);

/** What the planner has said that sheets and headers mean. `null` leaves one out. */
export const mappingSchema = z.object({
  sheets: z.array(z.object({ name: z.string(), kind: kind.nullable() })),
  columns: z.array(
    z.object({ kind, header: z.string(), field: z.string().nullable(), unit: z.enum(LENGTH_UNITS).optional() }),
  ),
});

export type Mapping = z.infer<typeof mappingSchema>;

export const NO_MAPPING: Mapping = { sheets: [], columns: [] };

export function wordsOf(text: string): string[] {
  const parted = text.normalize().replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2');
  return parted.toLowerCase().match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** Headers are the same whatever their case, spacing and punctuation. */
export function headerKey(text: string): string {
  return wordsOf(text).join('');
}

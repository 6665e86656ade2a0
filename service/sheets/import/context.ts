import type { Product } from '../../../solver/plan/catalog.ts';
import type { Plan } from '../../../solver/plan/schema.ts';
import type { Clock } from '../../../solver/time/clock.ts';
import type { DateOrder } from '../../../solver/time/typed-date.ts';
import type { SheetKind } from '../../model/sheet-columns.ts';
import type { Mapping } from '../../model/sheet-mapping.ts';
import type { Findings } from './findings.ts';
import type { Names } from './names.ts';

export interface ImportOptions {
  start?: string;
  timeZone?: string;
  dateOrder?: DateOrder;
  mapping?: Mapping;
  /** The scenario that the sheets will join: they may refer to its machines, calendars, jobs and products. */
  into?: { plan: Plan; catalog: Product[] };
}

/** What every reader of a sheet shares. */
export interface ImportContext {
  options: ImportOptions;
  findings: Findings;
  /** The kinds of sheet that are there. */
  kinds: Set<SheetKind>;
  /** The places of the sheets that the export wrote, whose ids are read as they stand. */
  exported: Set<string>;
  start?: { wall: number; clock: Clock };
  /** Whether jobs need durations. Those of a commitment do not. */
  isSchedule: boolean;
  machines: Names;
  calendars: Names;
  families: Names;
  tables: Names;
  /** The changeover table that applies to every machine that names no other. */
  commonTable?: string;
  /** Where each entry of the plan came from, by its path, such as `jobs/3`. */
  origins: Map<string, string>;
}

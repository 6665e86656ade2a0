import { changeBooking, worstSwapDay, worstWheelCycle } from './later.ts';
import { stress, worstCase } from './risk.ts';
import { exportSheets, importSheets, sheetTemplate } from './sheets.ts';
import { solve } from './solve.ts';

/** Everything that a solver process can be asked to do. */
export const tasks = {
  solve,
  changeBooking,
  worstSwapDay,
  worstWheelCycle,
  stress,
  worstCase,
  importSheets,
  exportSheets,
  sheetTemplate,
};

type Tasks = typeof tasks;

export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskProgress<Name extends TaskName> = Parameters<Parameters<Tasks[Name]>[1]['report']>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

import { valueAt } from '../../../solver/plan/issue.ts';
import { type Instant, type Plan, PLAN_FORMAT } from '../../../solver/plan/schema.ts';
import { FRAME_LABELS, OPEN_BUDGET, type SettingType, SETTINGS } from '../layout/settings.ts';
import type { OutputCell, OutputSheet } from '../write-workbook.ts';
import { byMachineCell, changeoverCell, flagCell, instantCell, listCell, type OutputRow, sheetOf } from './cells.ts';

export function planSheet(plan: Plan): OutputSheet[] {
  const rows: OutputRow<'plan'>[] = [
    { setting: FRAME_LABELS.format, value: PLAN_FORMAT },
    { setting: FRAME_LABELS.start, value: instantCell(plan.start) },
    { setting: FRAME_LABELS.timeZone, value: plan.timeZone },
  ];
  for (const { label, path, type } of SETTINGS) {
    const value = valueAt(plan, path);
    if (value !== undefined) rows.push({ setting: label, value: settingCell(value, type) });
  }
  if (plan.goal?.budget && Object.keys(plan.goal.budget).length === 0)
    rows.push({ setting: OPEN_BUDGET.label, value: OPEN_BUDGET.value });
  return sheetOf('plan', rows);
}

export function goalSheets({ goal = {}, changeovers = [] }: Plan): OutputSheet[] {
  const families = changeovers.find((table) => table.id === goal.table)?.families ?? [];
  const outcomes = (goal.outcomes ?? []).flatMap((times, index): OutputRow<'outcomes'>[] => {
    const outcome = index + 1;
    const rows = Array.isArray(times)
      ? times.flatMap((row, from) =>
          row.map((time, to) => ({ outcome, from: families[from], to: families[to], time: changeoverCell(time) })),
        )
      : Object.entries(times).map(([job, time]) => ({ outcome, job, time }));
    return rows.length > 0 ? rows : [{ outcome }];
  });
  const limits = (goal.budget?.limits ?? []).flatMap(({ terms, atMost }, index) =>
    (terms.length > 0 ? terms : [{}]).map((term) => ({ limit: index + 1, atMost, ...term })),
  );
  return [...sheetOf('outcomes', outcomes), ...sheetOf('limits', limits)];
}

function settingCell(value: unknown, type: SettingType): OutputCell {
  if (type === 'flag') return flagCell(value as boolean);
  if (type === 'instant') return instantCell(value as Instant);
  if (type === 'words') return listCell(value as string[]);
  return type === 'byMachine' ? byMachineCell(value as Record<string, number>) : (value as string | number);
}

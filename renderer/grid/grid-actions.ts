import { ArrowDownAZ, ArrowDownToLine, ArrowUpZA, CopyPlus, Eraser, Filter, PenLine, Trash2 } from 'lucide-vue-next';
import { formatCount } from '../format/numbers.ts';
import { shortcut } from '../frame/shortcut.ts';
import { askText, toast } from '../ui/index.ts';
import type { MenuItem } from '../ui/types.ts';
import { refusalOf } from './codec.ts';
import { shownText } from './column.ts';
import type { GridModel } from './grid-model.ts';

/** Runs an edit of several cells, and shows why if it is refused. */
export function attempt(edit: () => void): void {
  const refusal = refusalOf(edit);
  if (refusal) toast(refusal, { tone: 'danger' });
}

/** What can be done with the selection, for the grid's menu. */
export function gridActions<Row>(model: GridModel<Row>): MenuItem[] {
  const { columns, change, remove, duplicate, unsorted } = model.props;
  const { line, column: index } = model.selection.active.value;
  const [column, row, rows] = [columns[index], model.rowAt(line), model.selectedRows()];
  const disabled = rows.length === 0;
  const these = rows.length > 1 ? formatCount(rows.length, 'row') : 'row';
  const setAll = async (): Promise<void> => {
    const text = await askText({ title: 'Set the selected cells', label: column.label, action: 'Set' });
    if (text !== undefined) attempt(() => model.fill(text));
  };
  const sortBy = (isDescending: boolean) => () => (model.sort.value = { key: column.key, isDescending });
  const showAlike = (): unknown =>
    (model.matches.value = [...model.matches.value, { key: column.key, text: shownText(column, row!) }]);
  const groups: (MenuItem | undefined)[][] = [
    change
      ? [
          { label: 'Set selected cells…', icon: PenLine, disabled, run: setAll },
          {
            label: 'Fill down',
            icon: ArrowDownToLine,
            hint: shortcut('D'),
            disabled,
            run: () => attempt(() => model.fillDown()),
          },
          { label: 'Clear', icon: Eraser, hint: 'Del', disabled, run: () => attempt(() => model.fill('')) },
        ]
      : [],
    unsorted
      ? []
      : [
          { label: `Sort by ${column.label}`, icon: ArrowDownAZ, run: sortBy(false) },
          { label: 'Sort the other way', icon: ArrowUpZA, run: sortBy(true) },
          { label: 'Show only rows with this value', icon: Filter, disabled: row === undefined, run: showAlike },
        ],
    [
      duplicate && { label: `Duplicate ${these}`, icon: CopyPlus, disabled, run: () => duplicate(rows) },
      remove && {
        label: `Delete ${these}`,
        icon: Trash2,
        hint: shortcut('-'),
        danger: true,
        disabled,
        run: () => remove(rows),
      },
    ],
  ];
  return groups
    .map((group) => group.filter((item) => item !== undefined))
    .flatMap((group): MenuItem[] => (group.length > 0 ? ['separator', ...group] : []))
    .slice(1);
}

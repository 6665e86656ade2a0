import { isEqual } from '../../../service/model/patch.ts';
import { listNames } from '../../../solver/plan/issue.ts';
import { formatCount } from '../../format/numbers.ts';

interface Identified {
  id: string;
}

export interface ListChange<Item> {
  before: Item[];
  added: Item[];
  removed: Item[];
  changed: [before: Item, after: Item][];
}

const ORDINALS = [
  'a first',
  'a second',
  'a third',
  'a fourth',
  'a fifth',
  'a sixth',
  'a seventh',
  'an eighth',
  'a ninth',
];
const MOST_NAMED = 4;

export function compareById<Item extends Identified>(before: Item[] = [], after: Item[] = []): ListChange<Item> {
  const former = new Map(before.map((item) => [item.id, item]));
  const present = new Set(after.map(({ id }) => id));
  return {
    before,
    added: after.filter(({ id }) => !former.has(id)),
    removed: before.filter(({ id }) => !present.has(id)),
    changed: after.flatMap((item) => {
      const twin = former.get(item.id);
      return twin && !isEqual(twin, item) ? [[twin, item] as [Item, Item]] : [];
    }),
  };
}

export function changedFields<Item extends object>(before: Item, after: Item): (keyof Item)[] {
  const fields = new Set([...Object.keys(before), ...Object.keys(after)] as (keyof Item)[]);
  return [...fields].filter((field) => !isEqual(before[field], after[field]));
}

export function namesOf(items: Identified[]): string {
  return listNames(
    items.map(({ id }) => id),
    MOST_NAMED,
  );
}

/** "A third setter (Setter 3)", "4 more jobs (…)", "Without machine EX2". */
export function describeMembership({ before, added, removed }: ListChange<Identified>, noun: string): string[] {
  const phrases: string[] = [];
  if (added.length > 0) {
    const ordinal = added.length === 1 && removed.length === 0 ? ORDINALS[before.length] : undefined;
    const amount = ordinal
      ? `${ordinal} ${noun}`
      : formatCount(added.length, `${removed.length > 0 ? 'new' : 'more'} ${noun}`);
    phrases.push(`${amount[0].toUpperCase()}${amount.slice(1)} (${namesOf(added)})`);
  }
  if (removed.length > 0) phrases.push(`Without ${formatCount(removed.length, noun)} (${namesOf(removed)})`);
  return phrases;
}

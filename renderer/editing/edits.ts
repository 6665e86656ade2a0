import { listNames } from '../../solver/plan/issue.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import { nextName } from '../../solver/plan/editing/what-if.ts';
import { formatCount } from '../format/numbers.ts';
import { refuse, withField } from '../grid/index.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { confirmAction } from '../ui/index.ts';
import { type Data, type NameKind, usersOf, withoutReferences, withRenamed } from './references.ts';

interface Named {
  id: string;
}

const AFTER_DELETING: Record<NameKind, string> = {
  machine: 'It is taken out of them. A job with no other machine is then listed as a problem.',
  server: '',
  calendar: 'They will work round the clock.',
  table: 'They will need no time to change over.',
  family: 'They keep the family, and are listed as problems until a table has it.',
  job: 'They will no longer depend on it.',
  product: 'They keep their times, as one-off jobs.',
};

export function currentData(): Data {
  const { plan, catalog } = useWorkspace();
  return { plan, catalog };
}

export function saveData(label: string, { plan, catalog }: Data): void {
  useWorkspace().edit(label, (draft) => Object.assign(draft, { plan, catalog }));
}

export function withPlanField<Key extends keyof Plan>(data: Data, key: Key, value: Plan[Key]): Data {
  return { ...data, plan: withField(data.plan, key, value) };
}

export function savePlanField<Key extends keyof Plan>(label: string, key: Key, value: Plan[Key]): void {
  saveData(label, withPlanField(currentData(), key, value));
}

/** Makes all that refers to an entry follow its new name. Refuses a name that another entry has. */
export function followRenames(data: Data, kind: NameKind, before: readonly Named[], after: readonly Named[]): Data {
  const changed = after.flatMap(({ id }, index) => (id === before[index]?.id ? [] : [{ id, was: before[index]?.id }]));
  if (changed.length === 0) return data;
  const counts = new Map<string, number>();
  for (const { id } of after) counts.set(id, (counts.get(id) ?? 0) + 1);
  const clash = changed.find(({ id }) => counts.get(id)! > 1);
  if (clash) refuse(`Another ${kind} is called “${clash.id}”. Choose a different name.`);
  // Where two had one name, the references stay with the one that keeps it.
  return withRenamed(
    data,
    kind,
    new Map(changed.flatMap(({ id, was }) => (was === undefined || counts.has(was) ? [] : [[was, id]]))),
  );
}

/** Says what uses these entries, if anything does, and asks. Gives the data without those uses, or nothing on a no. */
export async function releaseForDeletion(kind: NameKind, ids: string[]): Promise<Data | undefined> {
  const users = [...usersOf(currentData(), kind, new Set(ids))].map(([user, names]) =>
    user === 'goal' ? 'the goal' : `${formatCount(names.size, user)} (${listNames([...names], 5)})`,
  );
  const isAgreed =
    users.length === 0 ||
    (await confirmAction({
      title: `Delete ${listNames(ids, 3)}?`,
      text: `In use by ${listNames(users)}. ${AFTER_DELETING[kind]}`,
      action: 'Delete',
      danger: true,
    }));
  if (!isAgreed) return undefined;
  return users.length === 0 || kind === 'family' ? currentData() : withoutReferences(currentData(), kind, new Set(ids));
}

/** `wanted` if no entry has it, and else the next number after it. */
export function freeName(wanted: string, entries: readonly Named[]): string {
  const taken = entries.map(({ id }) => id);
  return taken.includes(wanted) ? nextName(wanted, taken) : wanted;
}

/** Hands out names that follow given ones, without going through the whole list for each. */
export function namer(entries: readonly Named[]): (like: string) => string {
  const taken = new Set(entries.map(({ id }) => id));
  const latest = new Map<string, string>();
  return (like) => {
    const stem = like.replace(/\s?\d*$/, '');
    let name = latest.get(stem) ?? like;
    while (taken.has(name)) name = nextName(name, []);
    taken.add(name);
    latest.set(stem, name);
    return name;
  };
}

export function withoutRows<Row>(rows: readonly Row[], indices: number[]): Row[] {
  const dropped = new Set(indices);
  return rows.filter((_, index) => !dropped.has(index));
}

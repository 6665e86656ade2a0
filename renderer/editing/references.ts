import { isRecord } from '../../service/model/patch.ts';
import type { Product } from '../../solver/plan/catalog.ts';
import type { Plan } from '../../solver/plan/schema.ts';

export interface Data {
  plan: Plan;
  catalog: Product[];
}

export type NameKind = 'machine' | 'server' | 'calendar' | 'table' | 'family' | 'job' | 'product';
export type UserKind = 'job' | 'machine' | 'server' | 'product' | 'table' | 'goal';

/** Gives the id to put in a reference's place, or `undefined` to drop it. */
type Replace = (id: string, user: { kind: UserKind; id: string }) => string | undefined;

const STEPS = (owner: string, paths: string[]): string[] =>
  paths.flatMap((path) => [`${owner}.${path}`, `${owner}.operations.${path}`]);

/** Where each kind of name is referred to. Lists on the way are walked, and `{}` means a record's keys. */
const PLACES: Record<NameKind, string[]> = {
  machine: [
    ...STEPS('plan.jobs', ['machines', 'duration.{}', 'overrun.{}', 'pin.machine', 'actual.machine']),
    ...['plan.jobs.cost.{}', 'plan.servers.machines', 'catalog.operations.machines', 'catalog.operations.perPiece.{}'],
    ...['plan.goal.budget.perMachine.{}', 'plan.goal.budget.limits.terms.machine'],
  ],
  server: [],
  calendar: ['plan.machines.calendar', 'plan.servers.calendar'],
  table: ['plan.machines.changeovers', 'plan.servers.changeovers', 'plan.goal.table'],
  family: [
    ...STEPS('plan.jobs', ['family', 'loads.item']),
    ...STEPS('catalog', ['family', 'loads.item']),
    'plan.machines.family',
    'plan.goal.anchor',
  ],
  job: ['plan.jobs.after', 'plan.goal.outcomes.{}', 'plan.goal.budget.limits.terms.job'],
  product: ['plan.jobs.product'],
};
const USERS = new Map<string, UserKind>([
  ['jobs', 'job'],
  ['machines', 'machine'],
  ['servers', 'server'],
  ['catalog', 'product'],
  ['goal', 'goal'],
]);

/** The data with every reference to names of one kind replaced. What does not change keeps its identity. */
export function replaceReferences<Content extends Data>(content: Content, kind: NameKind, replace: Replace): Content {
  return PLACES[kind].reduce((current, place) => {
    const path = place.split('.');
    const userDepth = path.findIndex((key) => USERS.has(key)) + 1;
    const user = { kind: USERS.get(path[userDepth - 1])!, id: '' };

    const visit = (value: unknown, depth: number): unknown => {
      if (Array.isArray(value)) {
        const items = value.map((item) => visit(item, depth));
        return items.every((item, index) => item === value[index]) ? value : items.filter((item) => item !== undefined);
      }
      if (depth === path.length) return typeof value === 'string' ? replace(value, user) : value;
      if (!isRecord(value)) return value;
      if (depth === userDepth) user.id = String(value.id ?? '');
      const key = path[depth];
      if (key === '{}')
        return path[depth - 1] === 'cost' && !Object.values(value).some(isRecord) ? value : replaceKeys(value);
      const inner = visit(value[key], depth + 1);
      if (inner === value[key]) return value;
      // A term of a limit means nothing without its job or machine.
      if (inner === undefined && path[depth - 1] === 'terms') return undefined;
      const { [key]: _dropped, ...rest } = value;
      if (inner !== undefined) return { ...value, [key]: inner };
      return key === 'machine' && Object.keys(rest).length === 0 ? undefined : rest;
    };
    const replaceKeys = (record: Record<string, unknown>): unknown => {
      const entries = Object.entries(record).map(([id, value]) => [replace(id, user), value, id] as const);
      return entries.every(([next, , id]) => next === id)
        ? record
        : Object.fromEntries(entries.filter(([next]) => next !== undefined));
    };
    return visit(current, 0) as Content;
  }, content);
}

export function withRenamed<Content extends Data>(
  content: Content,
  kind: NameKind,
  renames: Map<string, string>,
): Content {
  return renames.size === 0 ? content : replaceReferences(content, kind, (id) => renames.get(id) ?? id);
}

export function withoutReferences<Content extends Data>(content: Content, kind: NameKind, ids: Set<string>): Content {
  return replaceReferences(content, kind, (id) => (ids.has(id) ? undefined : id));
}

/** The ids of whatever refers to any of these names. */
export function usersOf(content: Data, kind: NameKind, ids: Set<string>): Map<UserKind, Set<string>> {
  const users = new Map<UserKind, Set<string>>();
  replaceReferences(content, kind, (id, user) => {
    const goesToo = user.kind === kind && ids.has(user.id);
    if (ids.has(id) && !goesToo) users.set(user.kind, (users.get(user.kind) ?? new Set<string>()).add(user.id));
    return id;
  });
  return users;
}

/** Every name of a kind that something refers to. */
export function namesInUse(content: Data, kind: NameKind): string[] {
  const names = new Set<string>();
  replaceReferences(content, kind, (id) => (names.add(id), id));
  return [...names];
}

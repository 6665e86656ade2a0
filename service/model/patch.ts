// Differences between JSON values. Neither function changes its arguments, and both exploit shared structure,
// so that their cost follows the size of the change. A property that is undefined counts as absent.

export type Path = (string | number)[];

/** Without `value` or `splice`, the property at `path` is removed. Patches are stored, so this format must last. */
export interface Patch {
  path: Path;
  value?: unknown;
  splice?: { at: number; remove: number; insert: unknown[] };
}

type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const field = (record: Fields, key: string): unknown => (Object.hasOwn(record, key) ? record[key] : undefined);

export function isEqual(first: unknown, second: unknown): boolean {
  if (Object.is(first, second) || first === second) return true;
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((item, index) => isEqual(item, second[index]));
  }
  if (!isRecord(first) || !isRecord(second)) return false;
  return (
    Object.keys(first).every((key) => isEqual(first[key], field(second, key))) &&
    Object.keys(second).every((key) => second[key] === undefined || Object.hasOwn(first, key))
  );
}

export function diff(before: unknown, after: unknown, path: Path = []): Patch[] {
  if (isEqual(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after)) return diffLists(before, after, path);
  if (!isRecord(before) || !isRecord(after)) return [{ path, value: after }];
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].flatMap((key) => diff(field(before, key), field(after, key), [...path, key]));
}

/** Beyond this many changed items, a list's changed stretch is sent whole. */
const MOST_ITEMS_PATCHED = 32;

function diffLists(before: unknown[], after: unknown[], path: Path): Patch[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && isEqual(before[head], after[head])) head++;
  let tail = 0;
  while (head + tail < shorter && isEqual(before.at(-1 - tail), after.at(-1 - tail))) tail++;

  if (before.length === after.length) {
    const changed: number[] = [];
    for (let index = head; index < shorter - tail && changed.length <= MOST_ITEMS_PATCHED; index++) {
      if (!isEqual(before[index], after[index])) changed.push(index);
    }
    if (changed.length <= MOST_ITEMS_PATCHED) {
      return changed.flatMap((index) => diff(before[index], after[index], [...path, index]));
    }
  }
  const insert = after.slice(head, after.length - tail);
  return [{ path, splice: { at: head, remove: before.length - head - tail, insert } }];
}

export function applyPatches<T>(value: T, patches: Patch[]): T {
  return patches.reduce<unknown>((current, patch) => applyAt(current, patch, 0), value) as T;
}

function applyAt(current: unknown, patch: Patch, depth: number): unknown {
  if (depth < patch.path.length) {
    const key = patch.path[depth];
    if (Array.isArray(current) && typeof key === 'number') {
      return current.with(key, applyAt(current[key], patch, depth + 1) ?? null);
    }
    if (isRecord(current) && typeof key === 'string') {
      const value = applyAt(field(current, key), patch, depth + 1);
      // A computed key defines an own property, even when it is "__proto__".
      const changed = { ...current, [key]: value };
      if (value === undefined) delete changed[key];
      return changed;
    }
  } else if (!patch.splice) {
    return patch.value;
  } else if (Array.isArray(current)) {
    const { at, remove, insert } = patch.splice;
    return current.slice(0, at).concat(insert, current.slice(at + remove));
  }
  throw new Error(`The change does not fit the data at ${patch.path.join('.')}.`);
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyPatches, diff, isEqual } from './patch.ts';

const asStored = (value) => JSON.parse(JSON.stringify(value));

/** The same text for equal values, whatever the order of their keys. */
function canonical(value) {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, part]) => `${key}:${canonical(part)}`)
    .sort()}}`;
}

// Few keys and values, so that two documents often share parts.
const { document } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 'a', null, true),
    fc.array(tie('value'), { maxLength: 5 }),
    tie('document'),
  ),
  document: fc
    .array(fc.tuple(fc.constantFrom('a', 'b', '0', '__proto__', 'constructor'), tie('value')), { maxLength: 4 })
    .map(Object.fromEntries),
}));

test('a stored difference turns one document into the other, and leaves the first as it was', () => {
  fc.assert(
    fc.property(document, document, (before, after) => {
      const original = JSON.stringify(before);
      const patched = applyPatches(before, asStored(diff(before, after)));
      expect(canonical(patched)).toBe(canonical(after));
      expect(isEqual(before, after)).toBe(canonical(before) === canonical(after));
      expect(JSON.stringify(before)).toBe(original);
    }),
    { numRuns: 400 },
  );
});

test('the size of a patch follows the edit, not the list', () => {
  const jobs = Array.from({ length: 5000 }, (_, index) => ({ id: `J${index}`, duration: 5 }));
  expect(diff({ jobs }, { jobs: jobs.toSpliced(7, 1) })).toEqual([
    { path: ['jobs'], splice: { at: 7, remove: 1, insert: [] } },
  ]);
  expect(diff({ jobs }, { jobs: jobs.with(9, { id: 'J9', duration: 6 }) })).toEqual([
    { path: ['jobs', 9, 'duration'], value: 6 },
  ]);
  const doubled = { jobs: jobs.map((job) => ({ ...job, duration: 10 })) };
  expect(diff({ jobs }, doubled)).toHaveLength(1);
  expect(applyPatches({ jobs }, diff({ jobs }, doubled))).toEqual(doubled);
});

test('a patch that does not fit is refused', () => {
  expect(() => applyPatches({}, [{ path: ['__proto__', 'touched'], value: 1 }])).toThrow('does not fit');
  expect(() => applyPatches({ jobs: 3 }, [{ path: ['jobs', 0], value: 1 }])).toThrow('does not fit');
});

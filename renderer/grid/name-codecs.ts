import type { PlanOperation } from '../../solver/plan/schema.ts';
import { joinList, joinPairs, splitList, splitPairs } from '../../solver/plan/editing/typed-list.ts';
import { type Codec, exactText, refuse } from './codec.ts';
import { lengthCodec } from './number-codecs.ts';

type Loads = NonNullable<PlanOperation['loads']>;

export const textCodec: Codec<string> = { show: (text) => text, read: (text) => text };

/** Any name. One that differs from a known one only in case becomes that one. */
export function nameCodec(known: readonly string[]): Codec<string> {
  let spellings: Map<string, string> | undefined;
  return {
    choices: known,
    show: (name) => name,
    read(text) {
      spellings ??= new Map([
        ...known.map((name) => [name.toLowerCase(), name] as const),
        ...known.map((name) => [name, name] as const),
      ]);
      return spellings.get(text) ?? spellings.get(text.toLowerCase()) ?? text;
    },
  };
}

/** One of the known names, or the start of just one. */
export function choiceCodec(known: readonly string[], noun: string, remedy = ''): Codec<string> {
  const open = nameCodec(known);
  return {
    ...open,
    read(text) {
      const name = open.read(text);
      const matches = known.includes(name)
        ? [name]
        : known.filter((one) => one.toLowerCase().startsWith(text.toLowerCase()));
      return matches.length === 1 ? matches[0] : refuse(`There is no ${noun} “${text}”. ${remedy}`.trim());
    },
  };
}

export function listCodec(item: Codec<string>): Codec<string[]> {
  return {
    choices: item.choices,
    isList: true,
    show: (names) => names.join(', ') || 'None',
    exact: joinList,
    read: (text) =>
      item.choices?.includes(text) ? [text] : [...new Set(splitList(text).map((name) => item.read(name)))],
  };
}

export const flagCodec: Codec<boolean> = {
  choices: ['Yes', 'No'],
  show: (flag) => (flag ? 'Yes' : 'No'),
  read: (text) =>
    /^(y|yes|true|1|x)$/i.test(text) || (/^(n|no|false|0)$/i.test(text) ? false : refuse('Type yes or no.')),
};

/** One length, or one for each machine: `Saw 1 = 90; Saw 2 = 2h`. */
export function byMachineCodec(machine: Codec<string>, length = lengthCodec): Codec<number | Record<string, number>> {
  const writer = (write: (minutes: number) => string) => (value: number | Record<string, number>) =>
    typeof value === 'number'
      ? write(value)
      : joinPairs(Object.entries(value).map(([id, minutes]) => [id, write(minutes)]));
  const range = (value: Record<string, number>): number[] => [
    ...new Set([Math.min, Math.max].map((pick) => pick(...Object.values(value)))),
  ];
  return {
    isNumeric: true,
    show: (value) =>
      typeof value === 'number'
        ? length.show(value)
        : Object.keys(value).length > 0
          ? range(value).map(length.show).join(' – ')
          : '',
    exact: writer((minutes) => exactText(length, minutes)),
    copy: writer(length.copy ?? length.exact!),
    sortKey: (value) => (typeof value === 'number' ? value : range(value)[0]),
    read(text, peers) {
      if (!text.includes('=')) return length.read(text, peers);
      const example = 'Name a machine before each length: Saw 1 = 90; Saw 2 = 2h.';
      return Object.fromEntries(
        splitPairs(text).map(([name, minutes]) => [machine.read(name || refuse(example)), length.read(minutes)]),
      );
    },
  };
}

/** `flour = 3; sugar = 2`, or lengths alone. */
export const loadsCodec: Codec<Loads> = {
  show: (loads) => loads.map(({ item, duration }) => `${item ?? ''} ${lengthCodec.show(duration)}`.trim()).join(', '),
  exact: (loads) => joinPairs(loads.map(({ item, duration }) => [item, exactText(lengthCodec, duration)])),
  read: (text) =>
    splitPairs(text).map(([item, minutes]) => ({ ...(item && { item }), duration: lengthCodec.read(minutes) })),
};

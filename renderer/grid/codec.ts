/** How one kind of value is shown and typed. A blank is always `undefined`, and never reaches a codec. */
export interface Codec<Value = unknown> {
  show(value: Value): string;
  /** Text that reads back as exactly this value, where `show` rounds or shortens. */
  exact?(value: Value): string;
  /** For the clipboard, where a spreadsheet would not understand `exact`. */
  copy?(value: Value): string;
  /** Throws `EntryError`. `peers` are the cells pasted into the same column, which may settle a doubt. */
  read(text: string, peers?: readonly string[]): Value;
  sortKey?(value: Value): number;
  isNumeric?: boolean;
  /** What to offer while typing. */
  choices?: readonly string[];
  /** Several choices may be taken. */
  isList?: boolean;
}

/** What was typed or pasted cannot be taken. The message says what would do. */
export class EntryError extends Error {}

export function exactText<Value>(codec: Codec<Value>, value: Value | undefined): string {
  return value === undefined ? '' : (codec.exact ?? codec.show)(value);
}

export function readEntry<Value>(codec: Codec<Value>, text: string, peers?: readonly string[]): Value | undefined {
  return text.trim() === '' ? undefined : codec.read(text.trim(), peers);
}

/** Runs an edit, and gives the reason if it refused an entry. */
export function refusalOf(edit: () => void): string | undefined {
  try {
    edit();
    return undefined;
  } catch (error) {
    if (error instanceof EntryError) return error.message;
    throw error;
  }
}

export function refuse(message: string): never {
  throw new EntryError(message);
}

const settled = new WeakMap<readonly string[], unknown>();

/** The first answer that any of the cells pasted together gives, worked out once for them all. */
export function settledBy<Answer>(
  peers: readonly string[],
  ask: (text: string) => Answer | 'either' | undefined,
): Answer | undefined {
  if (!settled.has(peers))
    settled.set(
      peers,
      peers.map(ask).find((answer) => answer !== undefined && answer !== 'either'),
    );
  return settled.get(peers) as Answer | undefined;
}

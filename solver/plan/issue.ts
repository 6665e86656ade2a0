export type PlanPath = (string | number)[];

/** One fault in a plan. The message stands alone: it names the place and the remedy. */
export interface PlanIssue {
  path: PlanPath;
  message: string;
}

const ISSUES_SHOWN = 20;

/** Input that cannot be used as it is: the user's to mend, and never shown with a stack trace. */
export class InputError extends Error {
  readonly issues: PlanIssue[];

  constructor(fault: string | PlanIssue[]) {
    const issues = typeof fault === 'string' ? [{ path: [], message: fault }] : fault;
    const lines = issues.slice(0, ISSUES_SHOWN).map((issue) => issue.message);
    if (issues.length > ISSUES_SHOWN) lines.push(`… and ${issues.length - ISSUES_SHOWN} more.`);
    super(lines.join('\n'));
    this.name = 'InputError';
    this.issues = issues;
  }
}

const ITEM_NOUNS = new Map([
  ['jobs', 'job'],
  ['operations', 'operation'],
  ['machines', 'machine'],
  ['servers', 'server'],
  ['calendars', 'calendar'],
  ['changeovers', 'changeover table'],
  ['shifts', 'shift'],
  ['breaks', 'break'],
  ['loads', 'load'],
  ['times', 'times, row'],
  ['overruns', 'overruns, row'],
]);

function child(parent: unknown, key: string | number): unknown {
  const isPresent = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key);
  return isPresent ? (parent as Record<string | number, unknown>)[key] : undefined;
}

export function valueAt(root: unknown, path: PlanPath): unknown {
  return path.reduce<unknown>(child, root);
}

/** `['jobs', 1, 'duration']` as `Job "WO-102", duration`. */
export function describePlace(plan: unknown, path: PlanPath): string {
  const parts: string[] = [];
  let value = plan;
  path.forEach((key, depth) => {
    value = child(value, key);
    if (typeof key === 'string') return void parts.push(key);
    const id = child(value, 'id');
    const list = path[depth - 1];
    if (typeof list !== 'string') return void parts.push(`column ${key + 1}`);
    const noun = ITEM_NOUNS.get(list) ?? `${list}, entry`;
    parts[parts.length - 1] = `${noun} ${typeof id === 'string' && id ? `"${id}"` : key + 1}`;
  });
  if (parts.length === 0) return 'The plan';
  const place = parts.join(', ');
  return typeof path[1] === 'number' ? place[0].toUpperCase() + place.slice(1) : `The plan's ${place}`;
}

export function issueAt(plan: unknown, path: PlanPath, fault: string): PlanIssue {
  return { path, message: `${describePlace(plan, path)}: ${fault}` };
}

/** `a`, `a and b`, `a, b and c`; long lists end in a count. */
export function listNames(names: readonly string[], most = 12): string {
  const shown = names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length < 2 ? (shown[0] ?? '') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

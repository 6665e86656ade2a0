import type { z } from 'zod';
import { issueAt, valueAt, type PlanIssue, type PlanPath } from '../issue.ts';
import { planSchema } from '../schema.ts';

const INSTANT = 'minutes since the start, or a local date-time such as "2027-01-18T06:00"';
const MINUTES_BY_MACHINE = 'a number of minutes, 0 or more, or such a number for each machine id';

/** What the fields that take several forms accept. */
const FORMS = new Map([
  ['duration', MINUTES_BY_MACHINE],
  ['overrun', MINUTES_BY_MACHINE],
  ['cost', 'amounts of 0 or more for "commit", "run" and "rise", or such a cost for each machine id'],
  ['outcomes', 'minutes by job id, or for a wheel a matrix of minutes'],
]);

const TYPE_WORDS = new Map([
  ['string', 'text in quotes'],
  ['number', 'a number'],
  ['int', 'a whole number'],
  ['boolean', 'true or false'],
  ['array', 'a list in square brackets'],
]);

function remedy(issue: z.core.$ZodIssue, path: PlanPath): string {
  switch (issue.code) {
    case 'invalid_type':
      return `Give ${TYPE_WORDS.get(issue.expected) ?? 'an object in braces'}.`;
    case 'too_small':
      if (issue.origin === 'string') return 'Give it a name.';
      if (issue.origin === 'array') return 'Give at least one entry, or leave the field out.';
      return issue.inclusive ? `Give ${issue.minimum} or more.` : `Give more than ${issue.minimum}.`;
    case 'too_big':
      return `Give at most ${issue.maximum}.`;
    case 'invalid_value':
      return `Use one of ${issue.values.map((value) => JSON.stringify(value)).join(', ')}.`;
    case 'invalid_format':
      return 'Give a time of day from "00:00" to "24:00".';
    case 'invalid_union':
      return `Give ${FORMS.get(String(path.findLast((key) => typeof key === 'string'))) ?? INSTANT}.`;
    default:
      return `${issue.message}.`;
  }
}

function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

/** The faults of form: unknown or missing fields, wrong types, numbers out of range. */
export function findShapeIssues(plan: unknown): PlanIssue[] {
  return (planSchema.safeParse(plan).error?.issues ?? []).flatMap((issue) => {
    const path = issue.path as PlanPath;
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: issueAt(plan, path, `there is no field "${key}". Check its spelling, or remove it.`).message,
      }));
    }
    const value = valueAt(plan, path);
    const fault = value === undefined ? 'this is missing.' : `${quote(value)} is not allowed.`;
    return [issueAt(plan, path, `${fault} ${remedy(issue, path)}`)];
  });
}

import type { z } from 'zod';
import { ServiceError } from './errors.ts';

export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new ServiceError('input', path.length > 0 ? `${path.join('.')}: ${message}.` : `${message}.`);
}

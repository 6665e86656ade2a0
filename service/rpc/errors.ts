export type ErrorCode =
  'input' | 'missing' | 'conflict' | 'storage' | 'cancelled' | 'crashed' | 'disconnected' | 'internal';

export interface ErrorData {
  code: ErrorCode;
  message: string;
  issues?: { path: (string | number)[]; message: string }[];
}

/** An error that survives the trip between processes. Its message is written for the planner. */
export class ServiceError extends Error implements ErrorData {
  override readonly name = 'ServiceError';
  readonly code: ErrorCode;
  readonly issues: ErrorData['issues'];

  constructor(code: ErrorCode, message: string, issues?: ErrorData['issues']) {
    super(message);
    this.code = code;
    this.issues = issues;
  }
}

export function toErrorData(error: unknown): ErrorData {
  if (error instanceof ServiceError) return { code: error.code, message: error.message, issues: error.issues };
  if (!(error instanceof Error)) return { code: 'internal', message: String(error) };
  const { issues } = error as { issues?: ErrorData['issues'] };
  return { code: issues ? 'input' : 'internal', message: error.message, issues };
}

export function hasCode(error: unknown, code: ErrorCode): boolean {
  return error instanceof ServiceError && error.code === code;
}

export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new ServiceError('missing', `That ${what} no longer exists.`);
  return value;
}

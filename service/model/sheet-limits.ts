const MEGABYTE = 1024 * 1024;

export const SHEET_LIMITS = {
  fileBytes: 100 * MEGABYTE,
  unpackedBytes: 400 * MEGABYTE,
  rows: 500_000,
  cells: 10_000_000,
  operations: 200_000,
  machines: 2_000,
  families: 2_000,
  years: 10,
};

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}

export function thousands(count: number): string {
  return count.toLocaleString('en');
}

export const TOO_MANY_ROWS = `has more than ${thousands(SHEET_LIMITS.rows)} rows in a sheet. Export only the open orders.`;
export const TOO_MANY_CELLS = `has more than ${thousands(SHEET_LIMITS.cells)} cells. Delete the sheets and columns that the plan does not need.`;

export function tooLarge(bytes: number): string {
  return `has ${megabytes(bytes)}, and the limit is ${megabytes(SHEET_LIMITS.fileBytes)}. Export only the open orders.`;
}

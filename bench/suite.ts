/** What a file in `bench/suites` exports as `suite`. The file's name is the suite's name. */
export interface Suite {
  title: string;
  /** The recipe, the limits and what the columns mean, in a few sentences of Markdown. */
  about: string;
  run(options: SuiteOptions): Promise<Report>;
}

export interface SuiteOptions {
  /** Asks for the larger run. */
  full: boolean;
  /** Shows progress on standard error. */
  log(line: string): void;
}

export interface Table {
  caption?: string;
  columns: string[];
  /** Numbers are printed to two decimals at most, and `undefined` as a dash. */
  rows: (string | number | undefined)[][];
}

/** A claim that the run was meant to bear out. A missed one is printed and fails the command. */
export interface Target {
  claim: string;
  met: boolean;
}

/** `--write` saves it as `docs/<file>`. */
export interface Figure {
  file: string;
  description: string;
  svg: string;
}

export interface Report {
  tables: Table[];
  targets?: Target[];
  figures?: Figure[];
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function percentAbove(value: number, reference: number): number {
  return value === reference ? 0 : (100 * (value - reference)) / Math.abs(reference);
}

export function percent(value: number): string {
  return `${value.toFixed(2).replace('-0.00', '0.00')}%`;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

import type { LengthUnit } from '../../../solver/time/typed-length.ts';

/** A cell that a workbook holds as other than text. `text` is how it reads as an id or in a message. */
export type TypedCell =
  | { kind: 'number'; text: string; value: number; unit?: LengthUnit }
  | { kind: 'date'; text: string; wall: number; hasTime: boolean }
  | { kind: 'time'; text: string; days: number }
  | { kind: 'error'; text: string };

export type Cell = string | TypedCell | undefined;

export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  number: number;
  cells: Cell[];
}

export interface Sheet {
  /** The sheet's name, or that of its text file. */
  name: string;
  /** How messages name it. */
  place: string;
  /** Only those that hold something. */
  rows: Row[];
  /** Of a text file. */
  separator?: string;
  /** Doubts that arose in reading it. */
  warnings: string[];
}

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

/** A file that cannot be opened at all. The message follows the file's name. */
export class UnreadableFile extends Error {}

const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]/g;

export function rawText(cell: Cell): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

/** A cell's text as a person sees it. */
export function cleanText(cell: Cell): string {
  const text = rawText(cell);
  return (/[^ -~]/.test(text) ? text.replace(INVISIBLE, '').normalize() : text).trim();
}

export function isBlank(cell: Cell): boolean {
  return cleanText(cell) === '';
}

/** A, B, … Z, AA */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

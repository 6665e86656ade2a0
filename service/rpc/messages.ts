import type { ErrorData } from './errors.ts';

export type Request = { type: 'call'; id: number; name: string; input: unknown } | { type: 'cancel'; id: number };

export type Reply =
  | { type: 'progress' | 'return'; id: number; value: unknown }
  | { type: 'throw'; id: number; error: ErrorData }
  | { type: 'event'; name: string; value: unknown };

// Every link carries text, so all hosts behave alike and reactive proxies are harmless.
// Bytes and infinite numbers, which JSON lacks, travel as objects under this key.
const TAG = '\u0000tagged';
const TAG_IN_JSON = JSON.stringify(TAG);
const BYTES_PER_CALL = 0x4000;

export function encode(message: Request | Reply): string {
  return JSON.stringify(message, function (this: Record<string, unknown>, key, value) {
    if (typeof value === 'number') return Number.isFinite(value) ? value : { [TAG]: 'number', text: String(value) };
    if (typeof value !== 'object') return value;
    // `value` has been through toJSON, which turns a Buffer into a list of numbers.
    const original = this[key];
    return original instanceof Uint8Array ? { [TAG]: 'bytes', text: toBase64(original) } : value;
  });
}

export function decode<Message extends Request | Reply>(text: string): Message {
  if (!text.includes(TAG_IN_JSON)) return JSON.parse(text);
  return JSON.parse(text, (_key, value) => {
    if (value?.[TAG] === 'number') return Number(value.text);
    return value?.[TAG] === 'bytes' ? fromBase64(value.text) : value;
  });
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return btoa(binary);
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

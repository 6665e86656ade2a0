import { shallowRef } from 'vue';
import { hasCode, ServiceError } from '../../service/rpc/errors.ts';
import type { Tone } from './types.ts';

export interface Toast {
  id: number;
  text: string;
  tone?: Tone;
  action?: { label: string; run(): unknown };
}

const MOST_SHOWN = 3;
let lastId = 0;

export const toasts = shallowRef<Toast[]>([]);

/** An error stays until it is dismissed; anything else goes by itself. */
export function toast(text: string, options: Pick<Toast, 'tone' | 'action'> = {}): void {
  const id = ++lastId;
  const others = toasts.value.filter((shown) => shown.text !== text);
  toasts.value = [...others.slice(1 - MOST_SHOWN), { id, text, ...options }];
  if (options.tone !== 'danger') setTimeout(() => dismissToast(id), 4000 + 50 * text.length);
}

export function dismissToast(id: number): void {
  toasts.value = toasts.value.filter((shown) => shown.id !== id);
}

export function showError(error: unknown): void {
  // A lost connection has a banner of its own.
  if (hasCode(error, 'cancelled') || hasCode(error, 'disconnected')) return;
  const isForeseen =
    error instanceof ServiceError ? error.code !== 'internal' : error instanceof Error && 'issues' in error;
  if (!isForeseen) reportError(error);
  toast(error instanceof Error ? error.message : String(error), { tone: 'danger' });
}

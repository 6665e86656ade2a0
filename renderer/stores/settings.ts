import { computed, shallowReactive, type WritableComputedRef } from 'vue';
import { api } from '../host/api.ts';

const values = shallowReactive(new Map<string, unknown>());

export async function loadSettings(): Promise<void> {
  for (const [key, value] of await api.settings.all()) values.set(key, value);
}

/** A value that this PC remembers. It may be any JSON, and changes by assignment alone. */
export function useSetting<T>(key: string, fallback: T): WritableComputedRef<T> {
  return computed({
    get: () => (values.get(key) ?? fallback) as T,
    set(value) {
      values.set(key, value);
      // A preference that cannot be stored still holds until the window closes, and is not worth an interruption.
      api.settings.set({ key, value }).catch(() => {});
    },
  });
}

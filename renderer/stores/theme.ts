import { defineStore } from 'pinia';
import { computed, ref, watchEffect } from 'vue';
import { useSetting } from './settings.ts';

export type ThemeChoice = 'system' | 'light' | 'dark';

export const useTheme = defineStore('theme', () => {
  const choice = useSetting<ThemeChoice>('theme', 'system');
  const system = matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = ref(system.matches);
  system.addEventListener('change', () => (systemIsDark.value = system.matches));
  const dark = computed(() => (choice.value === 'system' ? systemIsDark.value : choice.value === 'dark'));
  watchEffect(() => (document.documentElement.dataset.theme = choice.value), { flush: 'sync' });

  const resolved = new Map<string, string>();

  /** A token's colour, for drawing on a canvas. Reactive. */
  function color(token: string, scheme: 'light' | 'dark' = dark.value ? 'dark' : 'light'): string {
    const key = scheme + token;
    if (!resolved.has(key)) {
      const probe = document.body.appendChild(document.createElement('span'));
      Object.assign(probe.style, { colorScheme: scheme, color: `var(${token})` });
      resolved.set(key, getComputedStyle(probe).color);
      probe.remove();
    }
    return resolved.get(key)!;
  }

  return { choice, dark, color };
});

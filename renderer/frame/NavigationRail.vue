<script setup lang="ts">
import { DatabaseBackup, Info, Monitor, Moon, Settings, Sun } from 'lucide-vue-next';
import { computed } from 'vue';
import logo from '../../resources/icons/icon.svg';
import { SCREENS } from '../../service/model/records.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useTheme } from '../stores/theme.ts';
import { type MenuItem, UiButton, UiMenu } from '../ui/index.ts';
import { SCREEN_BY_NAME } from './screens.ts';
import { shortcut } from './shortcut.ts';

const navigation = useNavigation();
const theme = useTheme();

const THEMES = [
  { choice: 'system', label: 'As the system', icon: Monitor },
  { choice: 'light', label: 'Light', icon: Sun },
  { choice: 'dark', label: 'Dark', icon: Moon },
] as const;

const settings = computed<MenuItem[]>(() => [
  { heading: 'Appearance' },
  ...THEMES.map(({ choice, ...item }) => ({
    ...item,
    checked: theme.choice === choice,
    run: () => (theme.choice = choice),
  })),
  'separator',
  { label: 'Backups…', icon: DatabaseBackup, run: () => (navigation.dialog = 'backups') },
  { label: 'About Shiftwright', icon: Info, run: () => (navigation.dialog = 'about') },
]);
</script>

<template>
  <nav aria-label="Screens">
    <img :src="logo" alt="" width="28" height="28" />
    <button
      v-for="(name, index) in SCREENS"
      :key="name"
      class="destination"
      :aria-current="navigation.screen === name ? 'page' : undefined"
      :title="shortcut(String(index + 1))"
      @click="navigation.go(name)"
    >
      <span class="pill"
        ><component :is="SCREEN_BY_NAME[name].icon" :size="18" :stroke-width="1.8" aria-hidden="true"
      /></span>
      {{ SCREEN_BY_NAME[name].title }}
    </button>
    <span class="spacer" />
    <UiMenu :items="settings" side="right" align="end"
      ><UiButton variant="ghost" :icon="Settings" label="Settings"
    /></UiMenu>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  grid-row: span 2;
  flex-direction: column;
  align-items: center;
  gap: 6px;
  padding: 11px 0 12px;
}

img {
  margin-bottom: 10px;
}

.destination {
  display: grid;
  justify-items: center;
  gap: 2px;
  width: 60px;
  padding: 4px 0;
  border-radius: var(--radius-large);
  font-size: 11px;
  font-weight: 500;
  color: var(--text-muted);

  &:hover .pill {
    background: var(--border);
  }

  &[aria-current] {
    font-weight: 600;
    color: var(--text);

    .pill {
      color: var(--accent);
      background: color-mix(in srgb, var(--accent) 15%, transparent);
    }
  }
}

.pill {
  display: grid;
  place-items: center;
  width: 42px;
  height: 28px;
  border-radius: 9px;
}
</style>

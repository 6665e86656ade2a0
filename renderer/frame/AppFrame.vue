<script setup lang="ts">
import { computed } from 'vue';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import NavigationRail from './NavigationRail.vue';
import { SCREEN_BY_NAME } from './screens.ts';
import TopBar from './TopBar.vue';

const navigation = useNavigation();
const workspace = useWorkspace();
const screen = computed(() => SCREEN_BY_NAME[navigation.screen] ?? SCREEN_BY_NAME.schedule);
</script>

<template>
  <div class="frame">
    <NavigationRail class="no-print" />
    <TopBar class="no-print" />
    <main :aria-label="screen.title"><component :is="screen.component" :key="workspace.scenario?.id" /></main>
  </div>
</template>

<style scoped>
@media screen {
  .frame {
    display: grid;
    flex: 1;
    grid-template: 50px minmax(0, 1fr) / 68px minmax(0, 1fr);
    min-height: 0;
  }

  main {
    position: relative;
    display: flex;
    flex-direction: column;
    overflow: clip;
    border-top: 1px solid var(--border);
    border-left: 1px solid var(--border);
    border-top-left-radius: var(--radius-large);
    background: var(--surface);
  }
}
</style>

<script setup lang="ts">
import { DatabaseBackup } from 'lucide-vue-next';
import logo from '../../resources/icons/icon.svg';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { UiButton } from '../ui/index.ts';
import StartChoices from './StartChoices.vue';

const library = useLibrary();
const navigation = useNavigation();
</script>

<template>
  <main>
    <div class="page">
      <div class="welcome">
        <img :src="logo" alt="" width="48" height="48" />
        <div class="spacer">
          <h1>Welcome to Shiftwright</h1>
          <p class="muted">Shift schedules that the floor can run. Everything stays on this PC.</p>
        </div>
        <UiButton v-if="library.plants.length > 0" :icon="DatabaseBackup" @click="navigation.dialog = 'backups'"
          >Restore deleted work…</UiButton
        >
      </div>
      <StartChoices />
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex: 1;
  overflow: auto;
}

.page {
  width: 1000px;
  margin: auto;
  padding: 36px 24px;
}

.welcome {
  display: flex;
  align-items: center;
  gap: 14px;
  margin-bottom: 24px;
}

h1 {
  font-size: 22px;
  letter-spacing: -0.02em;
}
</style>

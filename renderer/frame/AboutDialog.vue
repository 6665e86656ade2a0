<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import { api } from '../host/api.ts';
import { desktop } from '../host/desktop.ts';
import { UiDialog } from '../ui/index.ts';

const about = shallowRef<Awaited<ReturnType<typeof api.about.read>>>();
onMounted(async () => (about.value = await api.about.read()));
</script>

<template>
  <UiDialog
    :title="`Shiftwright ${about?.version ?? ''}`"
    description="Offline shift scheduling. Free software under the MIT licence; it never uses the network."
    :width="680"
  >
    <h3>Built with</h3>
    <details v-for="{ name, version, identifier, text } in about?.licences" :key="name + version">
      <summary>
        {{ name }} <span class="muted">{{ version }} · {{ identifier }}</span>
      </summary>
      <p class="small muted">{{ text ?? `Licensed under ${identifier}.` }}</p>
    </details>
    <p v-if="desktop" class="small muted">
      The licences of Electron and Chromium are in the folder where Shiftwright is installed.
    </p>
  </UiDialog>
</template>

<style scoped>
summary {
  padding: 4px 0;
  cursor: pointer;
}

p {
  margin: 4px 0 12px 14px;
  white-space: pre-wrap;
}
</style>

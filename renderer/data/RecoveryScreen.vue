<script setup lang="ts">
import { DatabaseBackup, TriangleAlert } from 'lucide-vue-next';
import { computed } from 'vue';
import type { StorageStatus } from '../../service/storage/storage.ts';
import { formatTimestamp } from '../format/dates.ts';
import { api } from '../host/api.ts';
import { UiButton, UiEmpty } from '../ui/index.ts';

const { status } = defineProps<{ status: StorageStatus }>();

const damage = computed(() => {
  if (status.state !== 'damaged') return undefined;
  const loss = status.setAside
    ? 'The database is damaged. It has been set aside, unchanged.'
    : 'The database is missing.';
  const backup = status.newestGood;
  const remedy = backup
    ? `The newest good backup is from: ${formatTimestamp(backup.madeAt)}.`
    : 'There is no good backup of it.';
  return { text: `${loss} ${remedy}`, backup, place: status.setAside };
});

async function open(startEmpty: boolean): Promise<void> {
  await api.data.open({ startEmpty });
  location.reload();
}
</script>

<template>
  <main>
    <h1 class="visually-hidden">Shiftwright</h1>
    <UiEmpty v-if="damage" :icon="DatabaseBackup" title="Your data needs restoring" :text="damage.text">
      <UiButton v-if="damage.backup" variant="primary" @click="api.data.restore({ name: damage.backup.name })"
        >Restore this backup</UiButton
      >
      <UiButton @click="open(true)">Start with no data</UiButton>
    </UiEmpty>
    <UiEmpty
      v-else-if="'message' in status"
      :icon="TriangleAlert"
      title="Your data cannot be opened"
      :text="status.message"
    >
      <UiButton @click="open(false)">Try again</UiButton>
    </UiEmpty>
    <p class="small muted">{{ damage?.place ?? status.folder }}</p>
  </main>
</template>

<style scoped>
main {
  margin: auto;
  text-align: center;
}
</style>

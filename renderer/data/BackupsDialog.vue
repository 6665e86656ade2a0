<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue';
import type { Plant } from '../../service/model/records.ts';
import { formatTimestamp } from '../format/dates.ts';
import { formatNumber } from '../format/numbers.ts';
import { api } from '../host/api.ts';
import { useDocuments } from '../stores/documents.ts';
import { useHistory } from '../stores/history.ts';
import { useLibrary } from '../stores/library.ts';
import { confirmAction, UiButton, UiDialog } from '../ui/index.ts';

type Backup = Awaited<ReturnType<typeof api.data.backups>>[number];

const REASONS: Record<Backup['reason'], string> = {
  automatic: 'Automatic',
  manual: 'Made by you',
  upgrade: 'Before an upgrade',
  restore: 'Before a restore',
};

const library = useLibrary();
const folder = ref('');
const backups = shallowRef<Backup[]>([]);
const isBusy = ref(false);
const deletedPlants = computed(() => library.plants.filter(({ deleted }) => deleted));

onMounted(async () => {
  folder.value = (await api.data.status()).folder;
  backups.value = await api.data.backups();
});

async function backUp(): Promise<void> {
  isBusy.value = true;
  try {
    await useDocuments().flush();
    await api.data.backUp();
    backups.value = await api.data.backups();
  } finally {
    isBusy.value = false;
  }
}

async function restore({ name, madeAt }: Backup): Promise<void> {
  const text = `Every plant and scenario goes back to how it was: ${formatTimestamp(madeAt)}. What you have now is backed up first.`;
  if (await confirmAction({ title: 'Restore this backup?', text, action: 'Restore backup' }))
    await api.data.restore({ name });
}

async function purge({ id, name }: Plant): Promise<void> {
  const text = 'Its scenarios and runs are removed. This cannot be undone.';
  if (!(await confirmAction({ title: `Delete “${name}” for good?`, text, action: 'Delete for good', danger: true })))
    return;
  await api.plants.purge({ id });
  useHistory().forget();
}
</script>

<template>
  <UiDialog
    title="Backups"
    description="Every edit is saved at once. A backup is made each quarter of an hour while you work, and when you quit."
    :width="640"
  >
    <div class="stack">
      <table v-if="backups.length > 0" class="table">
        <thead>
          <tr>
            <th>Made</th>
            <th>Kind</th>
            <th class="numeric">Size</th>
            <th><span class="visually-hidden">Restore</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="backup in backups" :key="backup.name">
            <td>{{ formatTimestamp(backup.madeAt) }}</td>
            <td class="muted">{{ REASONS[backup.reason] }}</td>
            <td class="numeric muted">{{ formatNumber(backup.bytes / 2 ** 20, 1) }} MB</td>
            <td class="numeric"><UiButton size="small" @click="restore(backup)">Restore…</UiButton></td>
          </tr>
        </tbody>
      </table>
      <p v-else>There is no backup yet.</p>

      <template v-if="deletedPlants.length > 0">
        <h3>Deleted plants</h3>
        <div v-for="plant in deletedPlants" :key="plant.id" class="row">
          <span class="truncate spacer">{{ plant.name }}</span>
          <UiButton size="small" @click="library.updatePlant('Restore plant', plant, { deleted: false })"
            >Restore plant</UiButton
          >
          <UiButton size="small" variant="danger" @click="purge(plant)">Delete for good…</UiButton>
        </div>
      </template>
    </div>
    <template #footer>
      <span class="small muted truncate spacer" :title="folder">{{ folder }}</span>
      <UiButton variant="primary" :busy="isBusy" @click="backUp">Back up now</UiButton>
    </template>
  </UiDialog>
</template>

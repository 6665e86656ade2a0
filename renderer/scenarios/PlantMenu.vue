<script setup lang="ts">
import { Copy, FolderOpen, Pencil, Plus, Share, Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { chooseAndOpen } from '../frame/open-files.ts';
import { shortcut } from '../frame/shortcut.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { askText, confirmAction, type MenuItem, UiMenu } from '../ui/index.ts';
import PlaceButton from './PlaceButton.vue';
import { duplicatePlant, exportPlant } from './transfer.ts';

const workspace = useWorkspace();
const library = useLibrary();
const navigation = useNavigation();

async function rename(): Promise<void> {
  const plant = workspace.plant!;
  const name = await askText({ title: 'Rename plant', label: 'Name', value: plant.name, action: 'Rename' });
  if (name) await library.updatePlant('Rename plant', plant, { name });
}

async function remove(): Promise<void> {
  const plant = workspace.plant!;
  const text = 'Its scenarios go with it. You can restore it later, under Settings, Backups.';
  if (await confirmAction({ title: `Delete “${plant.name}”?`, text, action: 'Delete plant', danger: true })) {
    await library.updatePlant('Delete plant', plant, { deleted: true });
  }
}

const items = computed<MenuItem[]>(() => [
  { heading: 'Plants' },
  ...workspace.plants.map(({ id, name }) => ({
    label: name,
    checked: id === workspace.plant?.id,
    run: () => workspace.open(id),
  })),
  'separator',
  { label: 'New plant…', icon: Plus, run: () => (navigation.dialog = 'newPlant') },
  { label: 'Open a file…', icon: FolderOpen, hint: shortcut('O'), run: chooseAndOpen },
  'separator',
  { label: 'Rename…', icon: Pencil, run: rename },
  { label: 'Duplicate', icon: Copy, run: () => duplicatePlant(workspace.plant!) },
  { label: 'Export for another PC', icon: Share, run: () => exportPlant(workspace.plant!) },
  { label: 'Delete…', icon: Trash2, danger: true, run: remove },
]);
</script>

<template>
  <UiMenu :items><PlaceButton kind="Plant" :name="workspace.plant?.name" /></UiMenu>
</template>

<script setup lang="ts">
import { ClipboardPaste, FileDown, FileSpreadsheet, Upload } from 'lucide-vue-next';
import { useNavigation } from '../stores/navigation.ts';
import { UiButton, UiMenu } from '../ui/index.ts';
import { importFiles, saveTemplate } from './start-import.ts';

const navigation = useNavigation();
const items = [
  { label: 'Spreadsheet or CSV files…', icon: FileSpreadsheet, run: importFiles },
  {
    label: 'Pasted cells…',
    icon: ClipboardPaste,
    run: () => (navigation.importing = { files: [], target: 'scenario' }),
  },
  { label: 'Get the template', icon: FileDown, run: saveTemplate },
];
</script>

<template>
  <UiMenu :items align="end"><UiButton :icon="Upload">Import</UiButton></UiMenu>
</template>

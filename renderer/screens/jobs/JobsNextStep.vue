<script setup lang="ts">
import { ClipboardList, FileDown, FileSpreadsheet } from 'lucide-vue-next';
import { shortcut } from '../../frame/shortcut.ts';
import { importFiles, saveTemplate } from '../../import/start-import.ts';
import { UiButton, UiEmpty } from '../../ui/index.ts';
</script>

<template>
  <div class="next-step">
    <UiEmpty
      :icon="ClipboardList"
      title="No jobs yet"
      :text="`Type in the row above, or copy rows in Excel and press ${shortcut('V')} there. A job needs a duration, or a product from the catalog.`"
    >
      <UiButton :icon="FileSpreadsheet" @click="importFiles">Import a spreadsheet</UiButton>
      <UiButton variant="ghost" :icon="FileDown" @click="saveTemplate">Get the template</UiButton>
    </UiEmpty>
  </div>
</template>

<style scoped>
.next-step {
  position: absolute;
  inset: 120px 0;
  display: flex;
}
</style>

<script setup lang="ts">
import { FileSpreadsheet } from 'lucide-vue-next';
import { UiButton } from '../ui/index.ts';

const emit = defineEmits<{ paste: [text: string]; choose: [] }>();
</script>

<template>
  <textarea
    class="control"
    rows="8"
    aria-label="Cells to import"
    placeholder="Copy the cells in your spreadsheet, with their headers, and paste them here."
    @input="
      (event) =>
        (event as InputEvent).inputType === 'insertFromPaste' &&
        emit('paste', (event.target as HTMLTextAreaElement).value)
    "
  />
  <div class="row">
    <UiButton :icon="FileSpreadsheet" @click="emit('choose')">Choose files…</UiButton>
    <span class="muted">or drop them on this window.</span>
  </div>
</template>

<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import UiButton from './UiButton.vue';

const { width = 460 } = defineProps<{ title: string; description?: string; width?: number | string }>();
const emit = defineEmits<{ close: [] }>();

// A button that opened the dialog may be gone by the time it closes; focus then stays with the page.
const opener = document.activeElement as HTMLElement | null;
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="ui-dialog-overlay no-print" />
      <DialogContent
        class="ui-dialog no-print"
        :style="{ width: /^\d+$/.test(String(width)) ? `${width}px` : width }"
        v-bind="description ? {} : { 'aria-describedby': undefined }"
        @interact-outside.prevent
        @close-auto-focus.prevent="opener?.focus()"
      >
        <div class="ui-dialog-heading">
          <DialogTitle>{{ title }}</DialogTitle>
          <DialogDescription v-if="description" class="muted">{{ description }}</DialogDescription>
        </div>
        <div v-if="$slots.default" class="ui-dialog-body"><slot /></div>
        <div v-if="$slots.footer" class="ui-dialog-footer"><slot name="footer" /></div>
        <UiButton class="ui-dialog-close" variant="ghost" :icon="X" label="Close" @click="emit('close')" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.ui-dialog-overlay {
  position: fixed;
  inset: 0;
  z-index: 40;
  background: light-dark(#1a1e2652, #000000a0);
}

.ui-dialog {
  position: fixed;
  inset: 0;
  z-index: 40;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 32px);
  height: fit-content;
  max-height: calc(100vh - 48px);
  margin: auto;
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--surface);
  box-shadow: var(--shadow-large);
  outline: none;
}

.ui-dialog-heading {
  display: grid;
  gap: 4px;
  padding: 18px 56px 12px 20px;
}

.ui-dialog-body {
  min-height: 0;
  padding: 4px 20px 20px;
  overflow: auto;
}

.ui-dialog-footer {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
}

.ui-dialog-close {
  position: absolute;
  top: 14px;
  right: 14px;
}
</style>

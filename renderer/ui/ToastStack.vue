<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { dismissToast, type Toast, toasts } from './toasts.ts';
import { TONE_ICONS } from './tone-icons.ts';
import UiButton from './UiButton.vue';

function act({ id, action }: Toast): unknown {
  dismissToast(id);
  return action?.run();
}
</script>

<template>
  <Teleport to="body">
    <section class="toasts no-print" aria-label="Notifications" aria-live="polite">
      <div
        v-for="toast in toasts"
        :key="toast.id"
        class="toast floating-panel row"
        :data-tone="toast.tone ?? 'neutral'"
        :role="toast.tone === 'danger' ? 'alert' : 'status'"
      >
        <component :is="TONE_ICONS[toast.tone ?? 'neutral']" class="sign" :size="16" aria-hidden="true" />
        <span class="spacer">{{ toast.text }}</span>
        <UiButton v-if="toast.action" size="small" @click="act(toast)">{{ toast.action.label }}</UiButton>
        <UiButton variant="ghost" size="small" :icon="X" label="Dismiss" @click="dismissToast(toast.id)" />
      </div>
    </section>
  </Teleport>
</template>

<style scoped>
.toasts {
  position: fixed;
  inset: auto 0 20px;
  z-index: 60;
  display: grid;
  justify-items: center;
  gap: 8px;
  pointer-events: none;
}

.toast {
  max-width: 600px;
  padding: 8px 8px 8px 12px;
  overflow-wrap: anywhere;
  white-space: pre-line;
  pointer-events: auto;
  animation: rise 0.15s ease-out;
}

.sign {
  color: var(--tone);
}

@keyframes rise {
  from {
    translate: 0 8px;
  }
}
</style>

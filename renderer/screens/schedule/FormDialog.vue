<script setup lang="ts">
import { nextTick, useId } from 'vue';
import { UiBanner, UiButton, UiDialog } from '../../ui/index.ts';

defineProps<{ title: string; description?: string; action: string; error?: string }>();
const emit = defineEmits<{ submit: []; close: [] }>();
const form = useId();

/** A field that refused what was typed still holds its earlier value, which must not be taken for the answer. */
async function submit({ target }: Event): Promise<void> {
  await nextTick();
  const refused = (target as HTMLFormElement).querySelector<HTMLElement>('[aria-invalid=true]');
  if (refused) refused.focus();
  else emit('submit');
}
</script>

<template>
  <UiDialog :title :description @close="emit('close')">
    <form :id="form" class="stack" novalidate @submit.prevent="submit">
      <slot />
      <UiBanner v-if="error" tone="danger">{{ error }}</UiBanner>
    </form>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :form>{{ action }}</UiButton>
    </template>
  </UiDialog>
</template>

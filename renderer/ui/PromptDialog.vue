<script setup lang="ts">
import { ref, useId } from 'vue';
import type { Prompt } from './prompts.ts';
import UiButton from './UiButton.vue';
import UiDialog from './UiDialog.vue';
import UiField from './UiField.vue';
import UiInput from './UiInput.vue';

const { prompt } = defineProps<{ prompt: Prompt }>();
const text = ref(prompt.value ?? '');
const form = useId();
</script>

<template>
  <UiDialog :title="prompt.title" :description="prompt.text" :width="420" @close="prompt.answer(undefined)">
    <form :id="form" @submit.prevent="prompt.answer(text.trim())">
      <UiField v-if="prompt.label" :label="prompt.label"><UiInput v-model="text" live /></UiField>
    </form>
    <template #footer>
      <UiButton @click="prompt.answer(undefined)">Cancel</UiButton>
      <UiButton
        type="submit"
        :form
        :variant="prompt.danger ? 'danger' : 'primary'"
        :disabled="!!prompt.label && !prompt.optional && !text.trim()"
        >{{ prompt.action ?? 'OK' }}</UiButton
      >
    </template>
  </UiDialog>
</template>

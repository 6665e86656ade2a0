<script setup lang="ts" generic="Value">
import { computed, nextTick, ref, useId, useTemplateRef } from 'vue';
import { useField } from '../ui/field.ts';
import { type Codec, exactText, readEntry, refusalOf } from './codec.ts';

defineOptions({ inheritAttrs: false });
/** `accept` takes the place of the model's update where an entry may be refused, by throwing `EntryError`. */
const { codec, modelValue, accept } = defineProps<{
  codec: Codec<Value>;
  modelValue?: Value;
  accept?: (value: Value | undefined) => void;
}>();
const emit = defineEmits<{ 'update:modelValue': [value: Value | undefined] }>();

const field = useField();
const id = useId();
const input = useTemplateRef('input');
const typed = ref<string>();
const error = ref<string>();
const isFocused = ref(false);
const resting = computed(() =>
  isFocused.value || modelValue === undefined ? exactText(codec, modelValue) : codec.show(modelValue),
);

async function enter(): Promise<void> {
  isFocused.value = true;
  await nextTick();
  if (typed.value === undefined && document.activeElement === input.value) input.value?.select();
}

function commit(): void {
  if (typed.value === undefined) return;
  error.value = refusalOf(() => {
    const value = readEntry(codec, typed.value!);
    if (accept) accept(value);
    else emit('update:modelValue', value);
    typed.value = undefined;
  });
}

function revert(event: KeyboardEvent): void {
  if (typed.value !== undefined) event.stopPropagation();
  typed.value = error.value = undefined;
}
</script>

<template>
  <span class="typed-input" :class="$attrs.class" :style="$attrs.style as string">
    <input
      ref="input"
      v-bind="{
        ...field,
        ...$attrs,
        class: undefined,
        style: undefined,
        ...(error && { 'aria-invalid': true, 'aria-describedby': `${id}-error` }),
      }"
      class="control"
      autocomplete="off"
      spellcheck="false"
      :list="codec.choices && isFocused ? `${id}-choices` : undefined"
      :value="typed ?? resting"
      @input="typed = ($event.target as HTMLInputElement).value"
      @focus="enter"
      @blur="(commit(), (isFocused = false))"
      @keydown.enter="commit"
      @keydown.esc="revert"
    />
    <datalist v-if="codec.choices && isFocused" :id="`${id}-choices`">
      <option v-for="choice in codec.choices.slice(0, 1000)" :key="choice" :value="choice" />
    </datalist>
    <span v-if="error" :id="`${id}-error`" class="small" role="alert">{{ error }}</span>
  </span>
</template>

<style>
.typed-input {
  display: inline-flex;
  flex-direction: column;
  gap: 4px;
  min-width: 0;

  > input {
    width: 100%;
  }

  > [role='alert'] {
    color: var(--danger);
  }
}
</style>

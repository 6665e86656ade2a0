<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import { computed, nextTick, ref, shallowRef, useId, useTemplateRef } from 'vue';
import { joinList, splitList } from '../../solver/plan/editing/typed-list.ts';
import { hasShortcutModifier } from '../frame/shortcut.ts';
import { toast } from '../ui/index.ts';
import type { Codec } from './codec.ts';

defineOptions({ inheritAttrs: false });

const MOST_CHOICES = 50;
const PANEL_HEIGHT = 240;

/** `commit` gives the reason if it refuses the text. */
const { codec, commit } = defineProps<{
  label: string;
  codec?: Codec;
  commit: (text: string, toAll: boolean) => string | undefined;
}>();
/** `key` ended the entry, and may move the selection. */
const emit = defineEmits<{ done: [key?: KeyboardEvent]; block: [text: string] }>();

const id = useId();
const input = useTemplateRef('input');
const isOpen = ref(false);
const text = ref('');
const error = ref<string>();
const highlighted = ref(-1);
const panelStyle = shallowRef({});
/** The text that was there. Without one, typing replaced the cell, and arrow keys leave it. */
let initial: string | undefined;
const isNarrowing = ref(false);

const taken = computed(() => (codec?.isList ? splitList(text.value) : [text.value]));
/** The name being typed, which narrows the choices. */
const fragment = computed(() => {
  const last = isNarrowing.value && !/[,;]\s*$/.test(text.value) ? (taken.value.at(-1) ?? '') : '';
  return codec?.isList && codec.choices?.includes(last) ? '' : last;
});
const choices = computed(() => {
  const all = isOpen.value ? (codec?.choices ?? []) : [];
  return all.filter((choice) => choice.toLowerCase().includes(fragment.value.toLowerCase())).slice(0, MOST_CHOICES);
});

/** Takes the focus at once, so that the key being pressed lands in the field. */
function open(current?: string): void {
  initial = current;
  text.value = input.value!.value = current ?? '';
  [isOpen.value, isNarrowing.value, highlighted.value, error.value] = [true, false, -1, undefined];
  input.value!.readOnly = false;
  input.value!.focus({ preventScroll: true });
  void nextTick(() => {
    const { left, top, bottom, width } = input.value!.getBoundingClientRect();
    const edge =
      bottom + PANEL_HEIGHT > window.innerHeight
        ? { bottom: `${window.innerHeight - top + 2}px` }
        : { top: `${bottom + 2}px` };
    panelStyle.value = {
      ...edge,
      left: `${Math.min(left, window.innerWidth - 300)}px`,
      minWidth: `${width}px`,
      maxHeight: `${PANEL_HEIGHT - 8}px`,
    };
  });
}

function finish(key?: KeyboardEvent, toAll = false): boolean {
  error.value = text.value === initial && !toAll ? undefined : commit(text.value, toAll);
  if (error.value) return false;
  isOpen.value = false;
  emit('done', key);
  return true;
}

function choose(choice: string): void {
  if (!codec?.isList) return void (text.value = choice);
  const others = (fragment.value ? taken.value.slice(0, -1) : taken.value).filter((name) => name !== choice);
  const names = taken.value.includes(choice) ? others : [...others, choice];
  text.value = names.length > 0 ? joinList(names) : '';
  [isNarrowing.value, highlighted.value] = [false, -1];
}

function onKeydown(event: KeyboardEvent): void {
  const { key } = event;
  if (event.isComposing) return;
  const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
  if (key === 'Escape') {
    event.stopPropagation();
    isOpen.value = false;
    emit('done');
  } else if (step !== 0 && choices.value.length > 0) {
    highlighted.value = Math.max(-1, Math.min(choices.value.length - 1, highlighted.value + step));
    document.getElementById(`${id}-${highlighted.value}`)?.scrollIntoView({ block: 'nearest' });
  } else if (key === 'Enter' || key === 'Tab' || step !== 0 || (key.startsWith('Arrow') && initial === undefined)) {
    const choice = choices.value[highlighted.value];
    if (choice !== undefined) choose(choice);
    if (choice === undefined || !codec?.isList || key === 'Tab')
      finish(event, key === 'Enter' && hasShortcutModifier(event));
  } else {
    return;
  }
  event.preventDefault();
}

function onInput(): void {
  [text.value, isNarrowing.value, highlighted.value, error.value] = [input.value!.value, true, -1, undefined];
}

/** Several cells pasted into an empty field are meant for the grid. */
function onPaste(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text/plain') ?? '';
  if (text.value !== '' || !/\t|\n./.test(pasted)) return;
  event.preventDefault();
  isOpen.value = false;
  emit('done');
  emit('block', pasted);
}

function onBlur(): void {
  // Going to another window, perhaps to look the value up, does not end the entry.
  if (!isOpen.value || document.activeElement === input.value) return;
  const refusal = text.value === initial ? undefined : commit(text.value, false);
  if (refusal) toast(refusal, { tone: 'danger' });
  isOpen.value = false;
}

defineExpose({ open, isOpen });
</script>

<template>
  <input
    ref="input"
    class="grid-editor"
    role="combobox"
    tabindex="-1"
    autocomplete="off"
    spellcheck="false"
    :class="{ open: isOpen }"
    :value="text"
    :readonly="!isOpen"
    :aria-label="label"
    :aria-hidden="!isOpen"
    :aria-invalid="error ? true : undefined"
    :aria-expanded="choices.length > 0"
    :aria-controls="id"
    :aria-activedescendant="highlighted >= 0 ? `${id}-${highlighted}` : undefined"
    v-bind="$attrs"
    @input="onInput"
    @keydown="onKeydown"
    @paste="onPaste"
    @blur="onBlur"
  />
  <Teleport v-if="isOpen" to="body">
    <p v-if="error" class="floating-panel grid-panel grid-refusal" role="alert" :style="panelStyle">{{ error }}</p>
    <div
      v-else-if="choices.length > 0"
      :id
      class="floating-panel grid-panel"
      role="listbox"
      :aria-label="label"
      :style="panelStyle"
      @mousedown.prevent
    >
      <div
        v-for="(choice, index) in choices"
        :id="`${id}-${index}`"
        :key="choice"
        role="option"
        :class="{ highlighted: index === highlighted }"
        :aria-selected="taken.includes(choice)"
        @click="(choose(choice), codec?.isList || finish())"
      >
        <span class="truncate spacer">{{ choice }}</span>
        <Check v-if="taken.includes(choice)" :size="14" aria-hidden="true" />
      </div>
    </div>
  </Teleport>
</template>

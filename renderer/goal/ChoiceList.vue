<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue';
import type { Choice, Obstacle } from './choices.ts';

defineProps<{ label: string; choices: Choice<Value>[] }>();
const emit = defineEmits<{ mend: [remedy: NonNullable<Obstacle['remedy']>] }>();
const model = defineModel<Value>({ required: true });
const name = useId();

const REMEDIES = { uncertainty: 'Add uncertainty', jobs: 'Go to the jobs' };
</script>

<template>
  <fieldset>
    <legend class="small muted">{{ label }}</legend>
    <div v-for="{ value, label: title, hint, obstacle } in choices" :key="value" class="choice">
      <label :class="{ muted: obstacle && value !== model }">
        <input
          v-model="model"
          type="radio"
          :name
          :value
          :disabled="obstacle && value !== model"
          :aria-describedby="`${name}-${value}`"
        />
        {{ title }}
      </label>
      <p :id="`${name}-${value}`" class="small" :class="obstacle && value === model ? 'trouble' : 'muted'">
        {{ obstacle?.text ?? hint }}
        <button v-if="obstacle?.remedy" @click="emit('mend', obstacle.remedy)">{{ REMEDIES[obstacle.remedy] }}</button>
      </p>
    </div>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  padding: 0 8px 4px;
  font-weight: 500;
}

.choice {
  position: relative;
  padding: 5px 8px;
  border-radius: var(--radius);

  &:has(input:enabled):hover {
    background: var(--hover);
  }

  &:has(input:enabled:checked) {
    background: var(--accent-soft);
  }
}

label {
  display: flex;
  align-items: center;
  gap: 8px;
  font-weight: 500;

  &:has(:enabled)::after {
    position: absolute;
    inset: 0;
    content: '';
    cursor: pointer;
  }
}

input {
  position: relative;
  z-index: 1;
  width: 14px;
  height: 14px;
  margin: 0;
}

p {
  padding-left: 22px;
}

p > button {
  position: relative;
  color: var(--accent);
  text-decoration: underline;
}

.trouble {
  color: var(--warning);
}
</style>

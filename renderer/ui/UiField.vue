<script setup lang="ts">
import { computed, provide, useId } from 'vue';
import { FIELD } from './field.ts';

const { hint, error } = defineProps<{ label: string; hint?: string; error?: string }>();
const id = useId();
provide(
  FIELD,
  computed(() => ({
    'aria-labelledby': `${id}-label`,
    'aria-describedby': error || hint ? `${id}-note` : undefined,
    'aria-invalid': error ? true : undefined,
  })),
);
</script>

<template>
  <div class="ui-field">
    <label>
      <span :id="`${id}-label`" class="caption">{{ label }}</span>
      <slot />
    </label>
    <p v-if="error" :id="`${id}-note`" class="small error" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
.ui-field,
label {
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
}

.caption {
  font-size: var(--text-small);
  font-weight: 500;
  color: var(--text-muted);
}

.error {
  color: var(--danger);
}
</style>

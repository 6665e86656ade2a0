<script setup lang="ts" generic="Value extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { formatNumber } from '../format/numbers.ts';
import type { Option } from './types.ts';

defineProps<{ tabs: readonly (Option<Value> & { count?: number })[]; label: string }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <TabsRoot v-model="model" class="ui-tabs">
    <div class="ui-tabs-bar no-print">
      <TabsList class="ui-tabs-list" :aria-label="label">
        <TabsTrigger v-for="tab in tabs" :key="tab.value" class="ui-tab" :value="tab.value" :disabled="tab.disabled">
          {{ tab.label }}
          <span v-if="tab.count !== undefined" class="small muted numeric">{{ formatNumber(tab.count) }}</span>
        </TabsTrigger>
      </TabsList>
      <slot name="actions" />
    </div>
    <TabsContent :key="model" class="ui-tabs-panel" :value="model"><slot /></TabsContent>
  </TabsRoot>
</template>

<style>
.ui-tabs,
.ui-tabs-panel {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

.ui-tabs-panel {
  outline-offset: -2px;
}

.ui-tabs-bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  padding: 0 16px;
  border-bottom: 1px solid var(--border);
}

.ui-tabs-list {
  display: flex;
  flex: 1;
  gap: 20px;
}

.ui-tab {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 42px;
  margin-bottom: -1px;
  border-block: 2px solid transparent;
  font-weight: 500;
  color: var(--text-muted);
  white-space: nowrap;
  outline-offset: -2px;

  &:hover,
  &[data-state='active'] {
    color: var(--text);
  }

  &[data-state='active'] {
    border-bottom-color: var(--accent);
  }

  &:disabled {
    opacity: 0.45;
  }
}
</style>

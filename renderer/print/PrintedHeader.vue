<script setup lang="ts">
import { useWorkspace } from '../stores/workspace.ts';

defineProps<{ title: string; subtitle?: string }>();
const { plant, scenario, plan, outOfDate } = useWorkspace();

const timeZone = plan.start ? (plan.timeZone ?? 'UTC') : undefined;
const printedAt = new Date().toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short', timeZone });
</script>

<template>
  <header>
    <div>
      <h1>{{ title }}</h1>
      <p>{{ subtitle }}</p>
    </div>
    <strong v-if="outOfDate" class="stale">Out of date: the data has changed since</strong>
    <div class="small muted origin">
      <p>{{ plant?.name }} · {{ scenario?.name }}</p>
      <p>
        Printed {{ printedAt }}<template v-if="timeZone"> · Times in {{ timeZone }}</template>
      </p>
    </div>
  </header>
</template>

<style scoped>
header {
  display: flex;
  align-items: flex-end;
  justify-content: space-between;
  gap: 16px;
  margin-bottom: 10px;
  padding-bottom: 8px;
  border-bottom: 2px solid var(--text);
}

h1 {
  font-size: var(--text-title);
  line-height: 1.2;
}

.stale {
  padding: 2px 8px;
  border: 1.5px solid;
  font-size: var(--text-small);
}

.origin {
  text-align: right;
}
</style>

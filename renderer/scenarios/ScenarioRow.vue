<script setup lang="ts">
import { CornerDownRight } from 'lucide-vue-next';
import type { Scenario } from '../../service/model/records.ts';
import { formatTimestamp } from '../format/dates.ts';
import { formatNumber } from '../format/numbers.ts';
import { UiBadge } from '../ui/index.ts';
import ScenarioStatus from './ScenarioStatus.vue';

defineProps<{ scenario: Scenario; depth: number; parentName?: string; isOpen: boolean; isReleased: boolean }>();
const emit = defineEmits<{ open: [] }>();
const chosen = defineModel<boolean>('chosen');

const DEEPEST_INDENT = 6;
</script>

<template>
  <tr :class="{ open: isOpen }">
    <td>
      <input
        v-if="scenario.state === 'active'"
        v-model="chosen"
        type="checkbox"
        :aria-label="`Select ${scenario.name}`"
      />
    </td>
    <th scope="row">
      <div
        class="row"
        :style="{ paddingLeft: `${Math.min(Math.max(0, depth - 1), DEEPEST_INDENT) * 20}px` }"
        :title="parentName && `From “${parentName}”`"
      >
        <CornerDownRight v-if="depth > 0" class="muted" :size="13" role="img" :aria-label="`From ${parentName}:`" />
        <button
          class="name truncate"
          :disabled="scenario.state === 'deleted'"
          :aria-current="isOpen || undefined"
          @click="emit('open')"
        >
          {{ scenario.name }}
        </button>
        <UiBadge v-if="isReleased" tone="good">Released</UiBadge>
        <span class="note small muted truncate" :title="scenario.note">{{ scenario.note }}</span>
      </div>
    </th>
    <td><ScenarioStatus :scenario /></td>
    <td class="numeric">{{ formatNumber(scenario.summary.jobs) }}</td>
    <td class="muted">{{ formatTimestamp(scenario.updatedAt) }}</td>
    <td class="actions"><slot /></td>
  </tr>
</template>

<style scoped>
tr {
  height: 38px;
  white-space: nowrap;
}

td,
th {
  padding-block: 0;
}

.open {
  background: var(--surface-sunken);
}

input {
  display: block;
  margin: 0;
}

.name {
  min-height: 24px;
  font-weight: 550;

  &:enabled:hover {
    color: var(--accent);
  }

  &:disabled {
    cursor: default;
  }
}

.note {
  flex: 1;
}

.actions {
  padding: 0;
}
</style>

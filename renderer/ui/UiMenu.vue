<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { MenuItem } from './types.ts';

const { align = 'start', side = 'bottom' } = defineProps<{
  items: readonly MenuItem[];
  align?: 'start' | 'end';
  side?: 'bottom' | 'right';
}>();

/** An item may have opened a dialog or an editor, which must keep the focus. */
function keepMovedFocus(event: Event): void {
  const focused = document.activeElement;
  if (focused && focused !== document.body && !focused.closest('.ui-menu')) event.preventDefault();
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="floating-panel ui-menu"
        :align
        :side
        :side-offset="6"
        :collision-padding="12"
        @close-auto-focus="keepMovedFocus"
      >
        <template v-for="(item, index) in items" :key="index">
          <DropdownMenuSeparator v-if="item === 'separator'" class="ui-menu-separator" />
          <DropdownMenuLabel v-else-if="'heading' in item" class="ui-menu-heading small muted">{{
            item.heading
          }}</DropdownMenuLabel>
          <DropdownMenuItem
            v-else
            class="ui-menu-item"
            :data-danger="item.danger || undefined"
            :aria-current="item.checked || undefined"
            :disabled="item.disabled"
            @select="item.run()"
          >
            <component :is="item.icon" v-if="item.icon" class="muted" :size="15" aria-hidden="true" />
            <span class="truncate spacer">{{ item.label }}</span>
            <span v-if="item.hint" class="small muted">{{ item.hint }}</span>
            <Check v-if="item.checked" :size="15" aria-hidden="true" />
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.ui-menu {
  min-width: 200px;
  max-width: 400px;
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: 4px;
  overflow: auto;
}

.ui-menu-heading {
  padding: 6px 8px 2px;
}

.ui-menu-item {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 30px;
  padding: 0 8px;
  border-radius: var(--radius);
  white-space: nowrap;
  outline: none;
  cursor: pointer;

  > .small {
    padding-left: 16px;
  }

  &[data-highlighted] {
    background: var(--accent-soft);
  }

  &[data-danger],
  &[data-danger] > svg {
    color: var(--danger);
  }

  &[data-disabled] {
    opacity: 0.45;
    cursor: default;
  }
}

.ui-menu-separator {
  height: 1px;
  margin: 4px -4px;
  background: var(--border);
}
</style>

<script setup lang="ts">
import { ArrowUpRight } from 'lucide-vue-next';
import type { ScreenName } from '../../../service/model/records.ts';
import { type Target, useNavigation } from '../../stores/navigation.ts';
import { UiButton } from '../../ui/index.ts';

defineProps<{ links: { label: string; screen: ScreenName; target?: Target }[] }>();
const navigation = useNavigation();
</script>

<template>
  <div class="links">
    <h3 class="small muted">The data behind it</h3>
    <UiButton
      v-for="{ label, screen, target } in links"
      :key="label"
      variant="ghost"
      size="small"
      :icon="ArrowUpRight"
      @click="navigation.go(screen, target)"
    >
      {{ label }}
    </UiButton>
    <slot />
  </div>
</template>

<style scoped>
.links {
  display: grid;
  gap: 4px;
  justify-items: start;
  padding-top: 12px;
  border-top: 1px solid var(--border);

  > :deep(button) {
    margin-left: -8px;
  }
}
</style>

<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Measure, NominalMeasure } from '../../solver/plan/schema.ts';
import { NOMINAL_MEASURES } from '../../solver/plan/terms.ts';
import { UiButton, UiMenu } from '../ui/index.ts';
import { AIMS, lowerAim } from './words.ts';

const { measure } = defineProps<{ measure: Measure }>();
const chosen = defineModel<NominalMeasure[]>({ required: true });

const additions = computed(() =>
  NOMINAL_MEASURES.filter((other) => other !== measure && !chosen.value.includes(other)).map((other) => ({
    label: AIMS[other],
    run: () => (chosen.value = [...chosen.value, other]),
  })),
);
</script>

<template>
  <div class="row tie-breakers">
    <span class="muted">Among equals, prefer</span>
    <template v-for="(tieBreaker, place) in chosen" :key="place">
      <span v-if="place > 0" class="muted">then</span>
      <UiButton
        size="small"
        :aria-label="`Remove ${lowerAim(tieBreaker)}`"
        @click="chosen = chosen.toSpliced(place, 1)"
      >
        {{ lowerAim(tieBreaker) }} <X :size="12" aria-hidden="true" />
      </UiButton>
    </template>
    <UiMenu v-if="additions.length > 0" :items="additions">
      <UiButton size="small" variant="ghost" :icon="Plus">Add a tie-breaker</UiButton>
    </UiMenu>
  </div>
</template>

<style scoped>
.tie-breakers {
  flex-wrap: wrap;
}
</style>

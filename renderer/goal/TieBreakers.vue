<script setup lang="ts">
import { computed } from 'vue';
import type { Measure, NominalMeasure } from '../../solver/plan/schema.ts';
import { NOMINAL_MEASURES } from '../../solver/plan/terms.ts';
import { type Option, UiSelect } from '../ui/index.ts';
import { lowerAim } from './words.ts';

const { measure } = defineProps<{ measure: Measure }>();
const chosen = defineModel<NominalMeasure[]>({ required: true });

const others = computed(() => NOMINAL_MEASURES.filter((other) => other !== measure));
/** One more than are chosen, while there is anything left to choose. */
const slots = computed(() => Math.max(chosen.value.length, Math.min(chosen.value.length + 1, others.value.length)));

function optionsAt(place: number): Option<NominalMeasure | ''>[] {
  const free = others.value.filter((other) => !chosen.value.slice(0, place).includes(other));
  return [{ value: '', label: 'nothing else' }, ...free.map((value) => ({ value, label: lowerAim(value) }))];
}

function choose(place: number, tieBreaker: NominalMeasure | ''): void {
  chosen.value = [...new Set(chosen.value.toSpliced(place, 1, ...(tieBreaker ? [tieBreaker] : [])))];
}
</script>

<template>
  <div class="row tie-breakers">
    <template v-for="place in slots" :key="place">
      <span class="muted">{{ place === 1 ? 'Among equals, prefer' : 'then' }}</span>
      <UiSelect
        :model-value="chosen[place - 1] ?? ''"
        :options="optionsAt(place - 1)"
        :aria-label="`Tie-breaker ${place}`"
        @update:model-value="choose(place - 1, $event)"
      />
    </template>
  </div>
</template>

<style scoped>
.tie-breakers {
  flex-wrap: wrap;
}
</style>

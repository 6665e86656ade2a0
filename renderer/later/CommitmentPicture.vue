<script setup lang="ts">
import { computed } from 'vue';
import { compile } from '../../solver/plan/compile.ts';
import type { Decision } from '../../solver/plan/result.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import LoadBars from './booking/LoadBars.vue';
import WheelRing from './wheel/WheelRing.vue';

/** The decision must have been found for exactly this plan. */
const { plan, decision } = defineProps<{ plan: Plan; decision: Decision }>();
const table = computed(() => plan.changeovers?.find(({ id }) => id === plan.goal?.table));
</script>

<template>
  <WheelRing v-if="decision.wheel && table" :table :wheel="decision.wheel" />
  <LoadBars
    v-else-if="decision.loading || decision.chosen"
    :problem="compile(plan)"
    :booking="decision"
    label="Booking"
  />
</template>

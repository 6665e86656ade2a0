<script setup lang="ts">
import { UiField, UiNumber } from '../../ui/index.ts';
import { recourseField } from '../goal-fields.ts';
import EditLinks from '../parts/EditLinks.vue';
import OverrunFields from '../parts/OverrunFields.vue';

const swaps = recourseField('swaps', 0);
</script>

<template>
  <div class="stack">
    <OverrunFields label="Jobs that may overrun" blank="All" />
    <UiField label="Pairs that may swap" hint="After the real times are known, and before work starts.">
      <UiNumber v-model="swaps" :min="0" :step="1" />
    </UiField>
    <EditLinks :links="[{ label: 'Times and overruns', screen: 'jobs' }]" />
  </div>
</template>

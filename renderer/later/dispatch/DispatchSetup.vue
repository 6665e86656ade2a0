<script setup lang="ts">
import { UiField, UiSelect } from '../../ui/index.ts';
import { goalField, recourseField } from '../goal-fields.ts';
import EditLinks from '../parts/EditLinks.vue';
import OverrunFields from '../parts/OverrunFields.vue';
import UncertaintyChoice from '../parts/UncertaintyChoice.vue';
import { POLICIES } from './policies.ts';

const dispatch = recourseField('dispatch');
const outcomes = goalField('outcomes');
</script>

<template>
  <div class="stack">
    <UiField label="How I dispatch" :hint="POLICIES.find(({ value }) => value === dispatch)?.meaning">
      <UiSelect v-model="dispatch" :options="POLICIES" />
    </UiField>
    <UncertaintyChoice :first-outcome="{}" partial />
    <OverrunFields v-if="!outcomes?.length" label="Jobs that may overrun" blank="All" />
    <EditLinks :links="[{ label: 'Times and overruns', screen: 'jobs' }]" />
  </div>
</template>

<script setup lang="ts">
import { computed } from 'vue';
import type { Instant } from '../../solver/plan/schema.ts';
import type { DayEdge } from '../../solver/time/typed-date.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { instantCodec } from './time-codecs.ts';
import TypedInput from './TypedInput.vue';

const { edge } = defineProps<{ edge?: DayEdge }>();
const instant = defineModel<Instant>();
const workspace = useWorkspace();
const codec = computed(() => instantCodec(workspace.plan, edge));
</script>

<template>
  <TypedInput v-model="instant" :codec />
</template>

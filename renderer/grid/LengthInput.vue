<script setup lang="ts">
import { lengthCodec } from './number-codecs.ts';
import TypedInput from './TypedInput.vue';

const minutes = defineModel<number>();
</script>

<template>
  <TypedInput v-model="minutes" :codec="lengthCodec" />
</template>

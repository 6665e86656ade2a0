<script setup lang="ts">
const HELP = [
  ['Drag a bar', 'Move it to another place or machine'],
  ['Drag the background', 'Pan'],
  ['Ctrl + wheel', 'Zoom'],
  ['Shift + drag or click', 'Select several'],
  ['Arrow keys', 'Go from operation to operation; with Shift, add to the selection'],
  ['[ and ]', 'Follow the job across machines'],
  ['M', 'Move with the arrow keys; Enter drops'],
  ['P', 'Pin or unpin'],
  ['+, − and 0', 'Zoom in, out and to the whole'],
  ['Page Up, Page Down', 'Earlier, later'],
  ['/', 'Find a job'],
];
</script>

<template>
  <dl class="small">
    <template v-for="[keys, meaning] in HELP" :key="keys">
      <dt>{{ keys }}</dt>
      <dd class="muted">{{ meaning }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 230px;
  gap: 6px 16px;
}

dt {
  font-weight: 600;
}
</style>

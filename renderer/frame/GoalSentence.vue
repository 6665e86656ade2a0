<script setup lang="ts">
import { objectiveName } from '../format/goal.ts';
import { useWorkspace } from '../stores/workspace.ts';

const workspace = useWorkspace();
</script>

<template>
  <p class="muted truncate">Minimize {{ objectiveName(workspace.plan.goal).toLowerCase() }}</p>
</template>

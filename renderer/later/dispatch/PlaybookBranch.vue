<script setup lang="ts">
import NameChain from '../parts/NameChain.vue';
import type { TreeNode } from './tree-nodes.ts';

defineProps<{ node: TreeNode }>();
</script>

<template>
  <li class="branch">
    <div class="step">
      <span class="when">{{ node.when }}:</span>
      <span v-for="[machine, jobs] in node.lanes" :key="machine" class="lane">
        <span class="small muted">{{ machine }}</span>
        <NameChain :names="jobs" :label="`Next on ${machine}`" />
      </span>
      <span class="small muted finish">{{ node.note }}</span>
    </div>
    <ul v-if="node.children.length > 0" class="next">
      <PlaybookBranch v-for="child in node.children" :key="child.when" :node="child" />
    </ul>
  </li>
</template>

<style scoped>
.branch {
  position: relative;
  list-style: none;
}

.step {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 12px;
  align-items: baseline;
  padding: 4px 0;
}

.when {
  font-weight: 500;
}

.lane {
  display: inline-flex;
  gap: 6px;
  align-items: baseline;
}

.finish {
  margin-left: auto;
}

.next {
  margin-left: 8px;
  padding: 0;

  > .branch {
    padding-left: 22px;
    border-left: 1px solid var(--border-strong);

    &::before {
      content: '';
      position: absolute;
      top: 0;
      left: -1px;
      width: 16px;
      height: 16px;
      border: solid var(--border-strong);
      border-width: 0 0 1px 1px;
    }

    &:last-child {
      border-color: transparent;
    }
  }
}
</style>

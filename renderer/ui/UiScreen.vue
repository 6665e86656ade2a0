<script setup lang="ts">
/** `flush` is for content that fills the screen and scrolls by itself, such as a grid or a chart. */
defineProps<{ title?: string; flush?: boolean }>();
</script>

<template>
  <div class="ui-screen">
    <div v-if="title || $slots.toolbar || $slots.actions" class="ui-screen-header row no-print">
      <h1 v-if="title">{{ title }}</h1>
      <slot name="toolbar" />
      <template v-if="$slots.actions">
        <span class="spacer" />
        <slot name="actions" />
      </template>
    </div>
    <div class="ui-screen-columns">
      <div class="ui-screen-body" :class="{ 'ui-screen-padded': !flush }" :tabindex="flush ? undefined : 0">
        <slot />
      </div>
      <aside v-if="$slots.aside" class="ui-screen-aside no-print" aria-label="Details" tabindex="0">
        <slot name="aside" />
      </aside>
    </div>
  </div>
</template>

<style>
.ui-screen,
.ui-screen-columns,
.ui-screen-body {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

.ui-screen-columns {
  flex-direction: row;
}

.ui-screen-header {
  flex: none;
  min-height: 48px;
  padding: 0 16px;
  border-bottom: 1px solid var(--border);

  > h1 {
    margin-right: 8px;
  }
}

.ui-screen-padded {
  gap: 16px;
  padding: 16px;
  overflow: auto;
  outline-offset: -2px;

  :where(& > *) {
    flex-shrink: 0;
  }
}

.ui-screen-aside {
  flex: none;
  width: var(--aside-width, 300px);
  overflow: auto;
  border-left: 1px solid var(--border);
  outline-offset: -2px;
}

@media print {
  .ui-screen,
  .ui-screen-columns,
  .ui-screen-body {
    display: block;
    overflow: visible;
  }
}
</style>

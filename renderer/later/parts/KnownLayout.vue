<template>
  <div class="known">
    <slot name="facts" />
    <section class="stack" aria-label="What to change" aria-live="polite"><slot /></section>
  </div>
</template>

<style scoped>
.known {
  display: grid;
  grid-template-columns: 576px minmax(0, 1fr);
  gap: 12px;
  align-items: start;
}

@media (width < 1280px) {
  .known {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>

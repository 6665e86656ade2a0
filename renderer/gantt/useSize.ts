import { ref, watch, type Ref } from 'vue';

/** An element's inner size, kept up to date. */
export function useSize(element: Readonly<Ref<HTMLElement | null>>): { width: Ref<number>; height: Ref<number> } {
  const width = ref(0);
  const height = ref(0);
  watch(
    element,
    (observed, _, onCleanup) => {
      if (!observed) return;
      const measure = (): void => {
        // A hidden element measures nothing. Its last size serves until it is shown again.
        if (observed.clientWidth === 0) return;
        width.value = observed.clientWidth;
        height.value = observed.clientHeight;
      };
      const observer = new ResizeObserver(measure);
      observer.observe(observed);
      measure();
      onCleanup(() => observer.disconnect());
    },
    { flush: 'post' },
  );
  return { width, height };
}

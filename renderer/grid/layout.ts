import { computed, type ComputedRef, onBeforeUnmount, onMounted, reactive, type Ref, shallowReactive } from 'vue';
import { between, type Position } from './selection.ts';

export const ROW_HEIGHT = 28;
export const HEADER_HEIGHT = 30;

const DEFAULT_WIDTH = 120;
const SPARE_ROWS = 6;
/** With more columns than this, only those in view are drawn. */
const MANY_COLUMNS = 40;

export interface GridLayout {
  /** Widths that the planner has dragged, by column key. */
  resized: Map<string, number>;
  gutter: ComputedRef<number>;
  /** The left edge of each column, and then the right edge of the last. */
  edges: ComputedRef<number[]>;
  lines: ComputedRef<number[]>;
  /** The first is always there, since it stays in view. */
  columns: ComputedRef<number[]>;
  page: ComputedRef<number>;
  measure(): void;
  reveal(position: Position): void;
  positionAt(event: MouseEvent): Position;
}

/** Which cells of a scrolling grid are in view, and where each lies. */
export function useGridLayout(
  scroller: Ref<HTMLElement | null>,
  lineCount: Ref<number>,
  specs: () => readonly { key: string; width?: number }[],
  fillsWidth: boolean,
): GridLayout {
  const view = reactive({
    firstLine: 0,
    left: 0,
    width: fillsWidth ? 0 : window.innerWidth,
    height: window.innerHeight,
  });
  const resized = shallowReactive(new Map<string, number>());
  const gutter = computed(() => Math.max(34, 14 + 8 * String(lineCount.value).length));
  const edges = computed(() => {
    const natural = specs().reduce((sum, { width = DEFAULT_WIDTH }) => sum + width, 0);
    const stretch = fillsWidth ? Math.max(0.8, (view.width - gutter.value) / natural) : 1;
    const all = [gutter.value];
    for (const { key, width = DEFAULT_WIDTH } of specs())
      all.push(all.at(-1)! + (resized.get(key) ?? Math.floor(width * stretch)));
    return all;
  });
  const page = computed(() => Math.max(1, Math.floor((view.height - HEADER_HEIGHT) / ROW_HEIGHT)));
  const columnAt = (x: number): number =>
    Math.min(
      specs().length - 1,
      edges.value.findLastIndex((edge) => edge <= x),
    );

  function measure(): void {
    if (!scroller.value) return;
    const { scrollTop, scrollLeft, clientWidth, clientHeight } = scroller.value;
    Object.assign(view, {
      firstLine: Math.floor(scrollTop / ROW_HEIGHT),
      left: scrollLeft,
      width: clientWidth,
      height: clientHeight,
    });
  }

  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  onMounted(() => {
    measure();
    observer.observe(scroller.value!);
  });
  onBeforeUnmount(() => observer.disconnect());

  return {
    resized,
    gutter,
    edges,
    page,
    measure,
    lines: computed(() =>
      between(
        Math.max(0, view.firstLine - SPARE_ROWS),
        Math.min(lineCount.value - 1, view.firstLine + page.value + SPARE_ROWS),
      ),
    ),
    columns: computed(() =>
      specs().length <= MANY_COLUMNS
        ? between(0, specs().length - 1)
        : [0, ...between(Math.max(1, columnAt(view.left)), columnAt(view.left + view.width + 200))],
    ),
    reveal({ line, column }) {
      const box = scroller.value;
      if (!box) return;
      const top = line * ROW_HEIGHT;
      box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + ROW_HEIGHT + HEADER_HEIGHT - box.clientHeight));
      box.scrollLeft = Math.min(
        edges.value[column] - edges.value[1],
        Math.max(box.scrollLeft, edges.value[column + 1] - box.clientWidth),
      );
      measure();
    },
    /** Column -1 is the gutter of row numbers. */
    positionAt({ clientX, clientY }) {
      const box = scroller.value!;
      const { left, top } = box.getBoundingClientRect();
      const x = clientX - left;
      return {
        line: Math.floor((clientY - top + box.scrollTop - HEADER_HEIGHT) / ROW_HEIGHT),
        column: columnAt(x < edges.value[1] ? x : x + box.scrollLeft),
      };
    },
  };
}

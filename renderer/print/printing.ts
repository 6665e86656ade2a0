import { getCurrentInstance, h, onBeforeUnmount, render, shallowRef, type Ref } from 'vue';
import { useSetting } from '../stores/settings.ts';
import { usualPaper, type Paper, type PrintChoice, type PrintContext } from './options.ts';
import PrintedPages from './PrintedPages.vue';

/** What the print dialog shows as chosen, for as long as it is open. */
export const printChoice = shallowRef<Partial<PrintChoice>>();

export function usePaper(): Ref<Paper> {
  return useSetting<Paper>('print.paper', usualPaper(navigator.language));
}

/**
 * Makes printing, however it is started, give proper pages in place of the screen. They exist only while printing,
 * and are rendered on the spot because the browser does not wait for Vue's next tick.
 */
export function usePrintedSchedule(context: () => PrintContext & Partial<PrintChoice>): void {
  const { appContext } = getCurrentInstance()!;
  const paper = usePaper();
  const container = document.getElementById('print')!;

  function prepare(): void {
    const choice: PrintChoice = { pages: 'chart', range: 'all', pagePerDay: false, ...context(), ...printChoice.value };
    render(
      Object.assign(h(PrintedPages, { choice, context: context(), paper: paper.value }), { appContext }),
      container,
    );
  }

  function clear(): void {
    render(null, container);
  }

  addEventListener('beforeprint', prepare);
  addEventListener('afterprint', clear);
  onBeforeUnmount(() => {
    removeEventListener('beforeprint', prepare);
    removeEventListener('afterprint', clear);
    clear();
  });
}

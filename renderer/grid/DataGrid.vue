<script setup lang="ts" generic="Row">
import { computed, nextTick, onBeforeUnmount, onMounted, shallowRef, useId, useTemplateRef, watch } from 'vue';
import { hasShortcutModifier } from '../frame/shortcut.ts';
import { UiMenu } from '../ui/index.ts';
import CellEditor from './CellEditor.vue';
import { cellsToText, textToCells } from './clipboard.ts';
import { exactText, refusalOf } from './codec.ts';
import { attempt, gridActions } from './grid-actions.ts';
import { GridModel, type GridProps } from './grid-model.ts';
import GridFooter from './GridFooter.vue';
import GridHeader from './GridHeader.vue';
import GridRow from './GridRow.vue';
import GridTools from './GridTools.vue';
import { isTyping, moveFor } from './keys.ts';
import { HEADER_HEIGHT, ROW_HEIGHT, useGridLayout } from './layout.ts';
import type { Position } from './selection.ts';
import './grid.css';

const ARROW_WIDTH = 22;

const props = defineProps<GridProps<Row>>();
/** The row that holds the active cell, if any. */
const emit = defineEmits<{ activate: [row: number | undefined] }>();

const id = useId();
const scroller = useTemplateRef('scroller');
const surface = useTemplateRef('surface');
const editor = useTemplateRef('editor');
const menuAnchor = useTemplateRef('menuAnchor');
const model = new GridModel<Row>(props);
const { order, lineCount, sort } = model;
const { active, far, range, select } = model.selection;
const layout = useGridLayout(scroller, lineCount, () => props.columns, props.maxRows !== undefined);
const { edges, lines, columns: shown } = layout;
const lastColumn = computed(() => props.columns.length - 1);
const activeColumn = computed(() => props.columns[active.value.column]);
const editorStyle = computed(() => {
  const { line, column } = active.value;
  return {
    top: `${HEADER_HEIGHT + line * ROW_HEIGHT}px`,
    left: `${edges.value[column]}px`,
    width: `${edges.value[column + 1] - edges.value[column]}px`,
  };
});
const actions = computed(() => gridActions(model));
const menuAt = shallowRef({ left: '0px', top: '0px' });
/** Where a run of Tab keys began. Enter returns to that column, so that rows are typed one after another. */
let tabOrigin: number | undefined;
/** The cell being edited. A click elsewhere moves the selection before the entry is taken. */
let edited = active.value;
let drag: 'cells' | 'rows' | undefined;

watch(
  () => order.value[active.value.line],
  (row) => emit('activate', row),
  { immediate: true },
);

const focus = (): void => surface.value?.focus({ preventScroll: true });

function goTo(position: Position, extend = false): void {
  select(extend ? active.value : position, position);
  layout.reveal(far.value);
}

function edit(keepsText: boolean): boolean {
  if (!model.isEditable(active.value)) return false;
  edited = active.value;
  layout.reveal(edited);
  editor.value!.open(keepsText ? exactText(activeColumn.value.codec, model.valueAt(edited)) : undefined);
  return true;
}

const commit = (text: string, toAll: boolean): string | undefined =>
  refusalOf(() => (toAll ? model.fill(text) : model.enter(edited, text)));

async function afterEntry(key?: KeyboardEvent): Promise<void> {
  focus();
  // The entry may have added the row to move to.
  await nextTick();
  if (key && !hasShortcutModifier(key)) navigate(key);
}

function navigate(event: KeyboardEvent): boolean {
  const { line, column } = active.value;
  const step = event.shiftKey ? -1 : 1;
  if (event.key === 'Tab') {
    // Past either end of a row, Tab leaves the grid.
    if (!props.columns[column + step]) return false;
    tabOrigin ??= column;
    goTo({ line, column: column + step });
    return true;
  }
  const target =
    event.key === 'Enter'
      ? model.below({ line, column: tabOrigin ?? column }, step)
      : moveFor(event, event.shiftKey ? far.value : active.value, layout.page.value, order.value.length - 1);
  if (!target) return false;
  tabOrigin = undefined;
  goTo(target, event.shiftKey && event.key !== 'Enter');
  return true;
}

function selectAll(): void {
  select({ line: 0, column: 0 }, { line: order.value.length - 1, column: lastColumn.value });
}

function commandFor(event: KeyboardEvent): (() => unknown) | undefined {
  const { line, column } = active.value;
  const key =
    (hasShortcutModifier(event) ? 'Ctrl+' : event.shiftKey ? 'Shift+' : event.altKey ? 'Alt+' : '') +
    event.key.toLowerCase();
  const selectsRows = range.value.left === 0 && range.value.right === lastColumn.value && lastColumn.value > 0;
  const removeRows = (): unknown => model.selectedRows().length > 0 && props.remove?.(model.selectedRows());
  const clear = (): void => attempt(() => model.fill(''));
  return new Map<string, () => unknown>([
    ['f2', () => edit(true)],
    ['Alt+arrowdown', () => edit(true)],
    ['delete', selectsRows && props.remove ? removeRows : clear],
    ['backspace', clear],
    ['Ctrl+-', removeRows],
    ['Ctrl+a', selectAll],
    ['Ctrl+d', () => attempt(() => model.fillDown())],
    ['Ctrl+ ', () => select({ line: 0, column }, { line: order.value.length - 1, column: far.value.column })],
    ['Shift+ ', () => select({ line, column: 0 }, { line: far.value.line, column: lastColumn.value })],
  ]).get(key);
}

function onKeydown(event: KeyboardEvent): void {
  const command = commandFor(event);
  if (command) command();
  else if (isTyping(event)) return void edit(false);
  else if ((event.key === 'Enter' && hasShortcutModifier(event)) || !navigate(event)) return;
  event.preventDefault();
}

function onPointerDown(event: PointerEvent): void {
  const { line, column } = layout.positionAt(event);
  const { top, bottom, left, right } = range.value;
  focus();
  tabOrigin = undefined;
  if (event.button !== 0 && line >= top && line <= bottom && (column < 0 || (column >= left && column <= right)))
    return;
  drag = column < 0 ? 'rows' : 'cells';
  const to = { line, column: drag === 'rows' ? lastColumn.value : column };
  select(event.shiftKey ? active.value : { line, column }, to);
  if (event.button === 0) (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
}

function onPointerMove(event: PointerEvent): void {
  if (!drag || event.buttons !== 1) return;
  const { line, column } = layout.positionAt(event);
  if (drag === 'rows') select(active.value, { line, column: lastColumn.value });
  else if (line !== far.value.line || column !== far.value.column) goTo({ line, column }, true);
}

/** One click is enough on the invitation to add a row, and on the arrow of a list. */
function onClick(event: MouseEvent): void {
  const { line, column } = active.value;
  if (!model.selection.isSingle.value || event.shiftKey) return;
  const cell = document.getElementById(`${id}-${line}-${column}`)?.getBoundingClientRect();
  const isOnArrow = activeColumn.value.codec.choices?.length && cell && cell.right - event.clientX < ARROW_WIDTH;
  if (isOnArrow) edit(true);
  else if (line === order.value.length && column === 0) edit(false);
}

function openMenu({ clientX, clientY }: MouseEvent): void {
  menuAt.value = { left: `${clientX}px`, top: `${clientY}px` };
  void nextTick(() => menuAnchor.value?.click());
}

function pickColumn(column: number): void {
  const { key } = props.columns[column];
  const current = sort.value?.key === key ? sort.value : undefined;
  if (!props.unsorted) sort.value = current?.isDescending ? undefined : { key, isDescending: current !== undefined };
  select({ line: 0, column }, { line: order.value.length - 1, column });
}

function paste(text: string): void {
  const cells = textToCells(text);
  if (props.interceptPaste?.(cells, text)) return;
  const from = { line: range.value.top, column: range.value.left };
  attempt(() => {
    const corner = model.paste(cells);
    void nextTick(() => select(from, corner));
  });
}

function onClipboard(event: Event): void {
  const data = (event as ClipboardEvent).clipboardData;
  if (document.activeElement !== surface.value || !data || event.defaultPrevented) return;
  event.preventDefault();
  if (event.type === 'paste') return data.types.includes('text/plain') ? paste(data.getData('text/plain')) : undefined;
  data.setData('text/plain', cellsToText(model.selectedText()));
  if (event.type === 'cut') attempt(() => model.fill(''));
}

// A browser sends these to the page, not to an element that holds no text field.
const CLIPBOARD_EVENTS = ['copy', 'cut', 'paste'];
onMounted(() => CLIPBOARD_EVENTS.forEach((type) => document.addEventListener(type, onClipboard)));
onBeforeUnmount(() => CLIPBOARD_EVENTS.forEach((type) => document.removeEventListener(type, onClipboard)));

/** Selects a cell and brings it into view. A row past the last is the empty one. */
async function show(row: number, key?: string): Promise<void> {
  if (row < props.rows.length && !order.value.includes(row)) model.matches.value = [];
  await nextTick();
  const line = row < props.rows.length ? order.value.indexOf(row) : order.value.length;
  goTo({ line, column: props.columns.findIndex((column) => column.key === key) });
  focus();
  if (row >= props.rows.length) edit(false);
}

defineExpose({ show, focus, selectedRows: () => model.selectedRows() });
</script>

<template>
  <div class="data-grid" :class="{ compact: maxRows }" :style="{ '--gutter': `${layout.gutter.value}px` }">
    <div
      ref="scroller"
      class="grid-scroller"
      :style="maxRows ? { maxHeight: `${HEADER_HEIGHT + (maxRows + 0.5) * ROW_HEIGHT}px` } : undefined"
      @scroll.passive="layout.measure"
    >
      <div
        ref="surface"
        class="grid-surface"
        role="grid"
        tabindex="0"
        aria-multiselectable="true"
        :aria-label="label"
        :aria-rowcount="lineCount + 1"
        :aria-colcount="columns.length"
        :aria-activedescendant="
          lines.includes(active.line) && shown.includes(active.column)
            ? `${id}-${active.line}-${active.column}`
            : undefined
        "
        :style="{ width: `${edges.at(-1)}px` }"
        @keydown="onKeydown"
        @contextmenu.prevent="openMenu"
      >
        <GridHeader
          :columns
          :shown
          :edges
          :sort
          :active="active.column"
          @pick="pickColumn"
          @select-all="selectAll"
          @resize="(column, width) => layout.resized.set(columns[column].key, width)"
        />
        <div
          class="grid-body"
          role="rowgroup"
          :style="{ height: `${lineCount * ROW_HEIGHT}px` }"
          @pointerdown="onPointerDown"
          @pointermove="onPointerMove"
          @pointerup="drag = undefined"
          @click="onClick"
          @dblclick="edit(true)"
        >
          <GridRow
            v-for="line in lines"
            :key="line"
            :grid-id="id"
            :line
            :row="rows[order[line]]"
            :add-label
            :columns
            :shown
            :edges
            :issues="issues?.get(order[line])"
            :left="line >= range.top && line <= range.bottom ? range.left : -1"
            :right="line >= range.top && line <= range.bottom ? range.right : -1"
            :active="line === active.line ? active.column : -1"
          />
        </div>
      </div>
      <CellEditor
        ref="editor"
        :style="editorStyle"
        :label="activeColumn?.label ?? label"
        :codec="activeColumn?.codec"
        :commit
        @done="afterEntry"
        @block="paste"
      />
    </div>
    <GridFooter v-if="!maxRows" :model />
    <GridTools v-else-if="remove && rows.length > 0" :model />
    <UiMenu :items="actions">
      <button
        ref="menuAnchor"
        class="grid-menu-anchor"
        tabindex="-1"
        aria-label="Cell actions"
        :style="menuAt"
        @focus="focus"
      />
    </UiMenu>
  </div>
</template>

export { type Codec, EntryError, refuse } from './codec.ts';
export { applyChanges, type CellChange, type CellIssues, fieldColumn, type GridColumn, withField } from './column.ts';
export { default as DataGrid } from './DataGrid.vue';
export { default as InstantInput } from './InstantInput.vue';
export { default as LengthInput } from './LengthInput.vue';
export * from './name-codecs.ts';
export * from './number-codecs.ts';
export * from './time-codecs.ts';
export { default as TypedInput } from './TypedInput.vue';

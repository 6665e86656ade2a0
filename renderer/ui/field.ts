import { computed, type ComputedRef, inject, type InjectionKey } from 'vue';

type FieldAttributes = ComputedRef<Record<string, string | boolean | undefined>>;

export const FIELD: InjectionKey<FieldAttributes> = Symbol('field');

/** The attributes that tie a control to the label, hint and error of the field around it. */
export function useField(): FieldAttributes {
  return inject(FIELD, () => computed(() => ({})), true);
}

import { computed, type ComputedRef } from 'vue';
import { isEqual } from '../../service/model/patch.ts';
import { choiceCodec, type Codec, type Frame, nameCodec } from '../grid/index.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { namesInUse } from './references.ts';

export interface PlanNames {
  frame: Frame;
  machine: Codec<string>;
  calendar: Codec<string>;
  table: Codec<string>;
  family: Codec<string>;
  product: Codec<string>;
}

/** Codecs that offer the open scenario's names. They are made anew only when the names change. */
export function usePlanNames(): ComputedRef<PlanNames> {
  const workspace = useWorkspace();
  const lists = computed<{ frame: Frame; names: string[][] }>((previous) => {
    const { plan, catalog } = workspace;
    const { start, timeZone, now, machines, calendars, changeovers = [] } = plan;
    const families = new Set([
      ...changeovers.flatMap((table) => table.families),
      ...namesInUse({ plan, catalog }, 'family'),
    ]);
    const names = [machines, calendars, changeovers, catalog].map((list = []) => list.map(({ id }) => id));
    const next = { frame: { start, timeZone, now }, names: [...names, [...families]] };
    return previous && isEqual(previous, next) ? previous : next;
  });
  return computed(() => {
    const [machines, calendars, tables, products, families] = lists.value.names;
    return {
      frame: lists.value.frame,
      machine: nameCodec(machines),
      calendar: choiceCodec(calendars, 'calendar', 'Add it under Calendars.'),
      table: choiceCodec(tables, 'table', 'Add it under Changeovers.'),
      family: nameCodec(families),
      product: nameCodec(products),
    };
  });
}

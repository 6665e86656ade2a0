import type { Scenario } from '../../service/model/records.ts';

export interface Branch {
  scenario: Scenario;
  depth: number;
}

/** The shown scenarios, each after its nearest shown ancestor. A parent precedes its branches in `all`. */
export function inLineage(all: Scenario[], isShown: (scenario: Scenario) => boolean): Branch[] {
  const shownAt = new Map<string | null, string | undefined>();
  for (const scenario of all)
    shownAt.set(scenario.id, isShown(scenario) ? scenario.id : shownAt.get(scenario.parentId));
  const children = Map.groupBy(all.filter(isShown), ({ parentId }) => shownAt.get(parentId));
  const below = (id: string | undefined, depth: number): Branch[] =>
    (children.get(id) ?? []).flatMap((scenario) => [{ scenario, depth }, ...below(scenario.id, depth + 1)]);
  return below(undefined, 0);
}

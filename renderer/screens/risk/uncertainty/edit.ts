import type { ScenarioContent } from '../../../../service/model/content.ts';
import { goalKindOf } from '../../../../solver/plan/goal.ts';
import { useWorkspace } from '../../../stores/workspace.ts';

/** A schedule for the normal day stays as good as it was, unless planned times change too. */
export function editUncertainty(label: string, recipe: (draft: ScenarioContent) => void, changesTimes = false): void {
  const workspace = useWorkspace();
  workspace.edit(label, recipe, { keepsSchedule: !changesTimes && goalKindOf(workspace.plan.goal) === 'nominal' });
}

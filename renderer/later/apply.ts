import type { Plan } from '../../solver/plan/schema.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { toast } from '../ui/index.ts';

/** Schedules under a commitment in a scenario of its own, so that the commitment can still be looked at and revised. */
export async function scheduleUnder(plan: Plan, what: string): Promise<void> {
  const workspace = useWorkspace();
  await workspace.createScenario({ name: `${workspace.scenario!.name}, scheduled`, plan, note: what });
  useNavigation().go('schedule');
  toast(what, { tone: 'good' });
  await useRuns().optimize();
}

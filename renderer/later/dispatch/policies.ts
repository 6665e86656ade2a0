import type { Plan, PlanRecourse } from '../../../solver/plan/schema.ts';

export type PolicyClass = NonNullable<PlanRecourse['dispatch']>;

export const POLICIES: { value: PolicyClass; label: string; meaning: string }[] = [
  { value: 'list', label: 'From a list', meaning: 'A free machine takes the next job on one list.' },
  { value: 'two-stage', label: 'In two stages', meaning: 'Start two jobs; share out the rest when the first ends.' },
  { value: 'adaptive', label: 'As jobs end', meaning: 'Choose each job from all that has been seen.' },
];

export const FIXED = {
  value: undefined,
  label: 'Fixed in advance',
  meaning: 'Each machine has its own jobs, whatever happens.',
};

export function withPolicy(plan: Plan, dispatch: PolicyClass | undefined): Plan {
  const { recourse: _, ...goal } = plan.goal ?? {};
  return { ...plan, goal: dispatch ? { ...goal, recourse: { dispatch } } : goal };
}

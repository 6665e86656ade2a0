import type { Result } from '../../solver/plan/result.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import type { ScenarioContent } from '../model/content.ts';
import type { ResultSummary, ScenarioSummary } from '../model/records.ts';

export function summarizeResult({ status, objective, certainty, bound, method, measures }: Result): ResultSummary {
  return { status, objective, certainty, bound, method, measures };
}

export function summarizeGoal({ goal }: Plan): ScenarioSummary['goal'] {
  return { decide: goal?.decide, minimize: goal?.minimize, risk: goal?.risk };
}

export function summarize({ plan, result, outOfDate = false }: ScenarioContent): ScenarioSummary {
  return {
    jobs: plan.jobs?.length ?? 0,
    goal: summarizeGoal(plan),
    result: result && summarizeResult(result),
    outOfDate,
  };
}

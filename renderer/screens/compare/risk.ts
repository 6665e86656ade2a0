import { computed, shallowRef, watch } from 'vue';
import type { Schedule } from '../../../solver/plan/result.ts';
import { measureAtRisk } from '../../../solver/risk/measure.ts';
import type { StressReport } from '../../../solver/risk/stress.ts';
import type { WorstCase } from '../../../solver/risk/worst-case.ts';
import { budgetFor, exposureOf, hasWorstCase } from '../../goal/exposure.ts';
import { troubleWords } from '../../goal/words.ts';
import { runTask } from '../../host/api.ts';
import { drawsFor, useDraws } from '../risk/stress/settings.ts';
import type { Analysis, Scheduled } from './side.ts';

/** A part is absent where it cannot be had, as a worst case with a pool of workers. */
export interface SideRisk {
  stress?: StressReport;
  worst?: WorstCase;
  /** What may go wrong in `worst`. */
  trouble: string;
}

/**
 * Tests every side on the same draws and against the same budget: those of the first side that plans for a bad day,
 * or else of the first uncertain one.
 */
export function useRisk(sides: () => Analysis[]): (side: Analysis) => SideRisk | undefined {
  const draws = useDraws();
  const found = shallowRef(new Map<Schedule, SideRisk>());
  const uncertain = computed<Scheduled[]>((before) => {
    const now = sides()
      .flatMap(({ scheduled }) => scheduled ?? [])
      .filter(({ problem: { plan } }) => hasWorstCase(plan) || exposureOf(plan).spreads);
    return before?.length === now.length && now.every((side, index) => side === before[index]) ? before : now;
  });

  watch(
    [uncertain, draws],
    async ([tested], _, onCleanup) => {
      if (tested.length === 0) return;
      const controller = new AbortController();
      const { signal } = controller;
      onCleanup(() => controller.abort());
      const { plan: reference } = (tested.find(({ problem }) => problem.goal.kind === 'worst') ?? tested[0]).problem;
      const limits = { measure: measureAtRisk(reference), budget: budgetFor(reference) };
      const trouble = troubleWords(reference, { ...reference.goal, budget: limits.budget });
      const risks = new Map<Schedule, SideRisk>();
      for (const {
        problem: { plan },
        schedule,
      } of tested) {
        const stress = await runTask(
          'stress',
          { plan, schedule, ...drawsFor(reference, draws.value) },
          { signal },
        ).catch(() => undefined);
        const worst = hasWorstCase(plan)
          ? await runTask('worstCase', { plan, schedule, ...limits }, { signal }).catch(() => undefined)
          : undefined;
        if (signal.aborted) return;
        risks.set(schedule, { stress, worst, trouble });
      }
      found.value = risks;
    },
    { immediate: true },
  );
  return ({ scheduled }) => scheduled && found.value.get(scheduled.schedule);
}

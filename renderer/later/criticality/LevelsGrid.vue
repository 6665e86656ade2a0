<script setup lang="ts">
import { computed } from 'vue';
import type { PlanJob } from '../../../solver/plan/schema.ts';
import {
  applyChanges,
  type CellChange,
  DataGrid,
  type GridColumn,
  lengthCodec,
  refuse,
  textCodec,
} from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiCard } from '../../ui/index.ts';

const workspace = useWorkspace();
const jobs = computed(() => workspace.plan.jobs ?? []);

const levelsOf = (job: PlanJob): number[] =>
  job.durationByLevel ?? (typeof job.duration === 'number' ? [job.duration] : []);

/** A blank level removes those above it too. */
function withLevel(job: PlanJob, level: number, minutes: number | undefined): PlanJob {
  const { duration: _, ...rest } = job;
  const levels = [...levelsOf(job)];
  if (minutes === undefined && level === 0) refuse('Every job needs its usual run.');
  if (minutes !== undefined && level > levels.length) refuse(`Give level ${levels.length + 1} first.`);
  if (minutes === undefined) levels.splice(level);
  else levels[level] = minutes;
  return { ...rest, durationByLevel: levels };
}

const columns = computed<GridColumn<PlanJob>[]>(() => [
  { key: 'id', label: 'Job', codec: textCodec, width: 160, value: ({ id }) => id },
  { key: 'name', label: 'Name', codec: textCodec, width: 220, value: ({ name }) => name },
  ...Array.from(
    { length: jobs.value.reduce((most, job) => Math.max(most, levelsOf(job).length), 1) + 1 },
    (_, level): GridColumn<PlanJob> => ({
      key: `level${level}`,
      label: level === 0 ? 'Level 1 (usual)' : `Level ${level + 1}`,
      codec: lengthCodec,
      width: 120,
      value: (job) => levelsOf(job)[level],
      withValue: (job, minutes) => withLevel(job, level, minutes as number | undefined),
      isLocked: (job) => levelsOf(job).length === 0,
    }),
  ),
]);

function change(changes: CellChange<PlanJob>[]): void {
  const changed = applyChanges(jobs.value, changes, () => refuse('Add jobs on the Jobs screen.'));
  workspace.edit('Change levels', (draft) => (draft.plan.jobs = changed));
}
</script>

<template>
  <UiCard
    title="Run times by level"
    hint="Each level is the whole run, not an addition. The more levels a job has, the more it matters."
  >
    <DataGrid label="Run times by level" :rows="jobs" :columns :change :max-rows="14" />
  </UiCard>
</template>

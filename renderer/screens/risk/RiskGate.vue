<script setup lang="ts">
import { CalendarClock, CircleAlert, Dices, Users } from 'lucide-vue-next';
import { computed } from 'vue';
import { decidesSchedule } from '../../../solver/plan/defaults.ts';
import { formatObjective } from '../../format/goal.ts';
import { exposureOf, hasWorstCase } from '../../goal/exposure.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useRuns } from '../../stores/runs.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiEmpty } from '../../ui/index.ts';

/** Shows its content once the scenario has what the analysis needs, and until then the next step. */
const { needs } = defineProps<{ needs: ('schedule' | 'worstCase')[]; error?: string }>();
const workspace = useWorkspace();
const navigation = useNavigation();
const runs = useRuns();

const isUncertain = computed(
  () => hasWorstCase(workspace.plan) || (!needs.includes('worstCase') && exposureOf(workspace.plan).spreads),
);
const progress = computed(() => {
  const { plan, result, outOfDate, dates } = workspace;
  const best =
    outOfDate || result?.objective === undefined
      ? ''
      : `Best so far: ${formatObjective(plan.goal, result.objective, dates)}. `;
  return `${best}The schedule is tested as soon as the run ends.`;
});
const sharesWorkers = computed(() => workspace.problem?.open.some(({ durationByWorkers }) => durationByWorkers));
</script>

<template>
  <UiEmpty
    v-if="!decidesSchedule(workspace.plan)"
    :icon="CalendarClock"
    title="This scenario makes no schedule"
    text="It decides a commitment, whose worst case is shown with its answer."
  >
    <UiButton variant="primary" @click="navigation.go('risk', { view: 'later' })">Show the commitment</UiButton>
  </UiEmpty>
  <UiEmpty
    v-else-if="!workspace.problem || workspace.problem.jobs.length === 0"
    :icon="CircleAlert"
    :title="workspace.problem ? 'There are no jobs yet' : 'The plan has a problem to mend first'"
    :text="workspace.issues[0]?.message"
  >
    <UiButton variant="primary" @click="navigation.go('jobs')">Go to the jobs</UiButton>
  </UiEmpty>
  <UiEmpty
    v-else-if="needs.includes('worstCase') && sharesWorkers"
    :icon="Users"
    title="No worst case with a pool of workers"
    text="Where jobs share workers, a schedule can be stress-tested, but its worst case cannot be proved."
  >
    <UiButton variant="primary" @click="navigation.go('risk', { view: 'stress' })">Go to the stress test</UiButton>
  </UiEmpty>
  <UiEmpty
    v-else-if="!isUncertain"
    :icon="Dices"
    title="Nothing may overrun or arrive late yet"
    text="Say how much longer runs and changeovers may take, or how late material may come."
  >
    <UiButton variant="primary" @click="navigation.go('risk', { view: 'uncertainty' })">Add uncertainty</UiButton>
  </UiEmpty>
  <UiEmpty
    v-else-if="needs.includes('schedule') && (!workspace.result?.schedule || error || runs.running)"
    :icon="CalendarClock"
    :title="
      runs.running ? 'Optimizing…' : error ? 'This schedule cannot be tested' : 'There is no schedule to test yet'
    "
    :text="runs.running ? progress : (error ?? workspace.result?.reasons?.[0])"
  >
    <UiButton v-if="runs.running" @click="runs.stop()">Stop and test this one</UiButton>
    <UiButton v-else variant="primary" @click="runs.optimize()">Make a schedule</UiButton>
  </UiEmpty>
  <slot v-else />
</template>

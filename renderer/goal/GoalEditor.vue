<script setup lang="ts">
import { ArrowRight } from 'lucide-vue-next';
import { computed } from 'vue';
import { goalKindOf } from '../../solver/plan/goal.ts';
import type { Instant, Measure, PlanGoal } from '../../solver/plan/schema.ts';
import InstantInput from '../grid/InstantInput.vue';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiButton, UiField } from '../ui/index.ts';
import BudgetFields from './BudgetFields.vue';
import ChoiceList from './ChoiceList.vue';
import {
  aimChoices,
  compact,
  fittingGoal,
  type Obstacle,
  ordinaryGoal,
  type Stance,
  stanceChoices,
  withAim,
} from './choices.ts';
import TieBreakers from './TieBreakers.vue';
import { goalWords } from './words.ts';

const emit = defineEmits<{ leave: [] }>();
const workspace = useWorkspace();
const navigation = useNavigation();

const DEADLINE_ROUNDING = 15;
const ONE_DAY = 1440;

const goal = computed(() => workspace.plan.goal ?? {});
const decidesLater = computed(() => !['nominal', 'worst', 'regret', 'chance'].includes(goalKindOf(goal.value)));
const measure = computed(() => goal.value.minimize ?? 'makespan');
const stance = computed<Stance>(() =>
  goal.value.risk === 'worst' || goal.value.risk === 'regret' ? goal.value.risk : 'normal',
);
const aims = computed(() => aimChoices(workspace.plan));
const stances = computed(() => stanceChoices(workspace.plan, workspace.problem));

function setGoal(changed: PlanGoal): void {
  workspace.edit('Change goal', (draft) => (draft.plan.goal = compact(changed)));
}

/** A little after the present schedule's finish, where the chance is neither nil nor sure. */
function suggestedDeadline(): Instant {
  const finish = workspace.result?.measures?.makespan ?? (workspace.problem?.now ?? 0) + ONE_DAY;
  const minutes = Math.ceil(finish / DEADLINE_ROUNDING + 1) * DEADLINE_ROUNDING;
  return workspace.problem?.clock.toInstant(minutes) ?? minutes;
}

function chooseAim(aim: Measure): void {
  const deadline = goal.value.deadline ?? (aim === 'missChance' ? suggestedDeadline() : undefined);
  setGoal({ ...withAim(goal.value, aim), deadline });
}

function leaveFor(place: NonNullable<Obstacle['remedy']> | 'later'): void {
  if (place === 'jobs') navigation.go('jobs');
  else navigation.go('risk', { view: place });
  emit('leave');
}
</script>

<template>
  <div v-if="decidesLater" class="stack">
    <h2>{{ goalWords(workspace.plan) }}</h2>
    <p class="muted">
      This scenario leaves something to be decided during the day. Its settings are on the Risk screen.
    </p>
    <div class="row">
      <UiButton variant="primary" @click="leaveFor('later')">Change the settings</UiButton>
      <UiButton @click="setGoal(ordinaryGoal(goal))">Plan one fixed schedule instead</UiButton>
    </div>
  </div>
  <div v-else class="stack">
    <div class="columns">
      <ChoiceList
        label="Aim for"
        :model-value="measure"
        :choices="aims"
        @update:model-value="chooseAim"
        @mend="leaveFor"
      />
      <div class="stack">
        <ChoiceList
          label="Plan for"
          :model-value="stance"
          :choices="stances"
          @update:model-value="setGoal(fittingGoal(workspace.plan, workspace.problem, $event))"
          @mend="leaveFor"
        />
        <BudgetFields
          v-if="stance !== 'normal'"
          class="inset"
          :plan="workspace.plan"
          :model-value="goal.budget ?? {}"
          @update:model-value="setGoal({ ...goal, budget: Object.keys($event).length > 0 ? $event : undefined })"
        />
        <UiField
          v-if="measure === 'missChance' || goal.deadline !== undefined"
          class="inset"
          label="Deadline"
          :hint="measure === 'missChance' ? undefined : 'Only the stress test uses it. Clear it to remove it.'"
        >
          <InstantInput
            :model-value="goal.deadline"
            edge="end"
            @update:model-value="
              setGoal({ ...goal, deadline: $event ?? (measure === 'missChance' ? goal.deadline : undefined) })
            "
          />
        </UiField>
      </div>
    </div>
    <TieBreakers
      class="section"
      :measure
      :model-value="goal.then ?? []"
      @update:model-value="setGoal({ ...goal, then: $event })"
    />
    <div class="row section">
      <span class="spacer muted">May jobs be swapped, dispatched or rebooked once the day unfolds?</span>
      <UiButton variant="ghost" :icon="ArrowRight" @click="leaveFor('later')">Decide later</UiButton>
    </div>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 5fr 6fr;
  gap: 16px;
}

.inset {
  padding: 0 8px;
}

.section {
  padding: 12px 8px 0;
  border-top: 1px solid var(--border);
}
</style>

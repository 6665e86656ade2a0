<script setup lang="ts">
import { computed } from 'vue';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiButton, UiScreen } from '../ui/index.ts';
import { useAnswered } from './answered.ts';
import ApplyCommitment from './ApplyCommitment.vue';
import NoAnswer from './NoAnswer.vue';
import { laterQuestionOf } from './questions.ts';
import { VIEWS } from './views.ts';

const workspace = useWorkspace();
const navigation = useNavigation();
const { answered } = useAnswered();
const question = computed(() => laterQuestionOf(workspace.plan));
</script>

<template>
  <UiScreen title="Commitment">
    <template #toolbar><span class="muted">It comes before the schedule. Apply it to see times.</span></template>
    <template #actions>
      <UiButton variant="ghost" @click="navigation.go('risk', { view: 'later' })">Set up or revise</UiButton>
      <ApplyCommitment v-if="answered" v-bind="answered" />
    </template>
    <component :is="VIEWS[question].answer" v-if="answered && question" v-bind="answered" />
    <NoAnswer v-else />
  </UiScreen>
</template>

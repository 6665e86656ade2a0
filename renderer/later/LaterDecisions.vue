<script setup lang="ts">
import { ArrowLeft } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { useWorkspace } from '../stores/workspace.ts';
import { UiButton, UiSegmented } from '../ui/index.ts';
import { useAnswered } from './answered.ts';
import ApplyCommitment from './ApplyCommitment.vue';
import NoAnswer from './NoAnswer.vue';
import QuestionGallery from './QuestionGallery.vue';
import { laterQuestionOf, QUESTIONS } from './questions.ts';
import { VIEWS } from './views.ts';

const workspace = useWorkspace();
const { answered } = useAnswered();
const question = computed(() => laterQuestionOf(workspace.plan));
const isBrowsing = ref(false);
const step = ref<'data' | 'answer' | 'known'>('answer');

const steps = computed(() => {
  const data = question.value && VIEWS[question.value].data;
  return [
    ...(data && (data.appliesTo?.(workspace.plan) ?? true) ? [{ value: 'data' as const, label: data.label }] : []),
    { value: 'answer' as const, label: 'What to decide now' },
    { value: 'known' as const, label: 'Now that I know' },
  ];
});

watch(steps, (offered) => {
  if (!offered.some(({ value }) => value === step.value)) step.value = 'answer';
});
</script>

<template>
  <QuestionGallery v-if="!question || isBrowsing" :current="question" @back="isBrowsing = false" />
  <div v-else class="later">
    <section class="setup stack no-print" aria-label="Set-up">
      <UiButton class="others" variant="ghost" size="small" :icon="ArrowLeft" @click="isBrowsing = true"
        >All questions</UiButton
      >
      <h2>{{ QUESTIONS[question].question }}</h2>
      <component :is="VIEWS[question].setup" />
    </section>
    <div class="page stack" tabindex="0">
      <div class="row no-print">
        <UiSegmented v-model="step" label="Step" :options="steps" />
        <span class="spacer" />
        <ApplyCommitment v-if="answered && step === 'answer'" v-bind="answered" />
      </div>
      <component :is="VIEWS[question].data!.view" v-if="step === 'data'" />
      <component :is="VIEWS[question][step]" v-else-if="answered" v-bind="answered" />
      <NoAnswer v-else />
    </div>
  </div>
</template>

<style scoped>
.later {
  display: grid;
  grid-template: minmax(0, 1fr) / 272px minmax(0, 1fr);
  height: 100%;
}

.setup,
.page {
  padding: 12px 16px 16px;
  overflow: auto;

  > * {
    flex-shrink: 0;
  }
}

.setup {
  border-right: 1px solid var(--border);
  background: var(--surface);
}

.others {
  align-self: start;
  margin-left: -8px;
}

@media print {
  .later {
    display: block;
  }
}
</style>

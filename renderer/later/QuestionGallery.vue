<script setup lang="ts">
import { computed } from 'vue';
import { findRefusals } from '../../solver/goals/index.ts';
import { compile } from '../../solver/plan/compile.ts';
import { findIssues } from '../../solver/plan/validation/validate.ts';
import { api } from '../host/api.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiButton } from '../ui/index.ts';
import { ask } from './ask.ts';
import { type LaterQuestion, QUESTIONS } from './questions.ts';

defineProps<{ current?: LaterQuestion }>();
defineEmits<{ back: [] }>();
const workspace = useWorkspace();
const navigation = useNavigation();

const cards = computed(() =>
  (Object.keys(QUESTIONS) as LaterQuestion[]).map((id) => {
    const plan = ask(id, workspace.plan);
    const suitsPlan = findIssues(plan).length === 0 && findRefusals(compile(plan)).length === 0;
    return { id, plan, suitsPlan, ...QUESTIONS[id] };
  }),
);

async function openSample(id: string): Promise<void> {
  const { title, plan, catalog } = await api.samples.read({ id });
  await workspace.createPlant({ name: title, plan, catalog });
  navigation.go('risk');
}
</script>

<template>
  <div class="gallery stack" tabindex="0">
    <div>
      <h2>Decide now, and change it once you know</h2>
      <p class="muted">Asking a question makes a new scenario from this one, which stays as it is.</p>
    </div>
    <ul>
      <li v-for="card in cards" :key="card.id" class="stack" :aria-label="card.name">
        <div class="row heading">
          <span class="emblem"><component :is="card.icon" :size="18" aria-hidden="true" /></span>
          <h3>{{ card.question }}</h3>
        </div>
        <p class="muted spacer">
          {{ card.suits }}
          <template v-if="!card.suitsPlan && card.id !== current">This plan would need changes first.</template>
        </p>
        <div class="row">
          <UiButton v-if="card.id === current" variant="primary" @click="$emit('back')">Continue</UiButton>
          <UiButton v-else @click="workspace.createScenario({ name: card.name, plan: card.plan })">
            {{ card.suitsPlan ? 'Ask of this plan' : 'See what it needs' }}
          </UiButton>
          <UiButton variant="ghost" @click="openSample(card.sample)">Open a sample</UiButton>
        </div>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.gallery {
  height: 100%;
  padding: 16px;
  overflow: auto;
}

ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(340px, 1fr));
  gap: 12px;
  padding: 0;
}

li {
  padding: 16px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}

.heading {
  gap: 12px;
}

h3 {
  font-size: 14px;
}

.emblem {
  display: grid;
  padding: 9px;
  border-radius: var(--radius-large);
  color: var(--accent);
  background: var(--accent-soft);
}
</style>

<script setup lang="ts">
import { ArrowRight, FilePlus2, FileSpreadsheet, FolderOpen } from 'lucide-vue-next';
import { computed, onMounted, shallowRef } from 'vue';
import { formatCount } from '../format/numbers.ts';
import { chooseAndOpen, openFiles, SHEET_TYPES } from '../frame/open-files.ts';
import { api } from '../host/api.ts';
import { chooseFiles } from '../host/files.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { askText } from '../ui/index.ts';
import SamplePicture from './SamplePicture.vue';

const FEATURED = 3;

const workspace = useWorkspace();
const navigation = useNavigation();
const samples = shallowRef<Awaited<ReturnType<typeof api.samples.list>>>([]);
const featured = computed(() => samples.value.slice(0, FEATURED));
const others = computed(() => samples.value.slice(FEATURED));
let isOpening = false;

onMounted(async () => (samples.value = await api.samples.list()));

async function openSample(id: string): Promise<void> {
  if (isOpening) return;
  isOpening = true;
  try {
    const { title, plan, catalog, screen = 'schedule' } = await api.samples.read({ id });
    navigation.go(screen);
    await workspace.createPlant({ name: title, plan, catalog });
    navigation.dialog = undefined;
  } finally {
    isOpening = false;
  }
}

async function importSheets(): Promise<void> {
  await openFiles(await chooseFiles({ accept: SHEET_TYPES, multiple: true }), 'newPlant');
}

async function startEmpty(): Promise<void> {
  const name = await askText({ title: 'Start empty', label: 'Plant name', value: 'My plant', action: 'Create plant' });
  if (!name) return;
  navigation.go('plant');
  await workspace.createPlant({ name });
}

const OWN_DATA = [
  {
    title: 'Import a spreadsheet',
    text: 'Excel or CSV, as your ERP exports it',
    icon: FileSpreadsheet,
    run: importSheets,
  },
  { title: 'Start empty', text: 'Enter machines, shifts and jobs', icon: FilePlus2, run: startEmpty },
  { title: 'Open a file', text: 'A plan, or work from another PC', icon: FolderOpen, run: chooseAndOpen },
];

async function choose(run: () => Promise<void>): Promise<void> {
  navigation.dialog = undefined;
  await run();
}
</script>

<template>
  <div class="choices">
    <h2>Try a sample plant</h2>
    <div class="three featured">
      <button
        v-for="(sample, index) in featured"
        :key="sample.id"
        class="tile sample"
        :aria-label="sample.title"
        :aria-description="sample.description"
        @click="openSample(sample.id)"
      >
        <SamplePicture :variant="index" />
        <strong>{{ sample.title }}</strong>
        <span class="muted spacer">{{ sample.description }}</span>
        <span class="row small muted">
          {{ formatCount(sample.machines, 'machine') }} · {{ formatCount(sample.jobs, 'job') }}
          <span class="spacer" /><ArrowRight :size="15" aria-hidden="true" />
        </span>
      </button>
    </div>

    <h2>Or bring your own</h2>
    <div class="three">
      <button
        v-for="choice in OWN_DATA"
        :key="choice.title"
        class="tile own"
        :aria-label="choice.title"
        :aria-description="choice.text"
        @click="choose(choice.run)"
      >
        <component :is="choice.icon" :size="20" :stroke-width="1.7" aria-hidden="true" />
        <strong>{{ choice.title }}</strong>
        <span class="small muted">{{ choice.text }}</span>
      </button>
    </div>

    <template v-if="others.length > 0">
      <h2>More samples</h2>
      <div class="three more">
        <button
          v-for="sample in others"
          :key="sample.id"
          :aria-label="sample.title"
          :title="sample.description"
          @click="openSample(sample.id)"
        >
          <strong>{{ sample.title }}</strong>
          <span class="small muted">{{ sample.description }}</span>
        </button>
      </div>
    </template>
  </div>
</template>

<style scoped>
h2 {
  margin: 22px 0 8px;
  font-size: var(--text-normal);
  font-weight: 500;
  color: var(--text-muted);

  &:first-child {
    margin-top: 0;
  }
}

.three {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 12px;
}

.featured {
  min-height: 200px;
}

button {
  text-align: left;
}

strong {
  font-weight: 550;
}

.tile {
  padding: 14px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-small);
  transition: border-color 0.1s;

  &:hover {
    border-color: var(--accent);
  }
}

.sample {
  display: flex;
  flex-direction: column;
  align-items: stretch;
  gap: 6px;

  strong {
    font-size: var(--text-large);
  }
}

.own {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  column-gap: 12px;

  > svg {
    grid-row: span 2;
    color: var(--accent);
  }
}

.more {
  row-gap: 2px;

  button {
    display: flex;
    flex-direction: column;
    align-items: stretch;
    padding: 8px 14px;
    border-radius: var(--radius-large);

    &:hover {
      background: var(--hover);
    }
  }

  span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
}
</style>

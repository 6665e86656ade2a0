<script setup lang="ts">
import { ArrowDownToLine, ArrowUpFromLine, Check } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { plantPart } from '../../service/model/content.ts';
import { formatCount } from '../format/numbers.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiButton, UiDialog } from '../ui/index.ts';
import DifferenceList from './DifferenceList.vue';
import { plantDifferences } from './differences/plant.ts';
import { updatedFromPlant } from './plant-copy.ts';

const workspace = useWorkspace();
const direction = ref<'save' | 'update'>();

const own = computed(() => plantPart({ plan: workspace.plan, catalog: workspace.catalog }));
const toSave = computed(() => plantDifferences(workspace.plantContent, own.value));
const toUpdate = computed(() => plantDifferences(own.value, workspace.plantContent));

function save(): void {
  workspace.editPlant('Save to plant', (draft) => Object.assign(draft, own.value));
  direction.value = undefined;
}

function update(): void {
  const { plan, catalog } = workspace.plantContent;
  workspace.edit('Update from plant', (draft) =>
    Object.assign(draft, { plan: updatedFromPlant(workspace.plan, plan), catalog }),
  );
  direction.value = undefined;
}
</script>

<template>
  <div class="row sync">
    <template v-if="toSave.length > 0">
      <span class="small muted" :title="toSave.join('\n')"
        >{{ formatCount(toSave.length, 'difference') }} from the plant</span
      >
      <UiButton size="small" :icon="ArrowUpFromLine" @click="direction = 'save'">Save to plant…</UiButton>
      <UiButton size="small" :icon="ArrowDownToLine" @click="direction = 'update'">Update from plant…</UiButton>
    </template>
    <span v-else class="row small muted same" title="Edits here change this scenario’s own copy of the plant’s data."
      ><Check :size="14" aria-hidden="true" /> Same as the plant</span
    >

    <UiDialog
      v-if="direction === 'save'"
      title="Save to plant"
      description="The plant changes as follows. Other scenarios keep their own copies until you update them."
      :width="520"
      @close="direction = undefined"
    >
      <DifferenceList :differences="toSave" />
      <template #footer>
        <UiButton @click="direction = undefined">Cancel</UiButton>
        <UiButton variant="primary" @click="save">Save to plant</UiButton>
      </template>
    </UiDialog>
    <UiDialog
      v-if="direction === 'update'"
      title="Update from plant"
      description="This scenario changes as follows. Its jobs and its goal stay as they are."
      :width="520"
      @close="direction = undefined"
    >
      <DifferenceList :differences="toUpdate" />
      <template #footer>
        <UiButton @click="direction = undefined">Cancel</UiButton>
        <UiButton variant="primary" @click="update">Update scenario</UiButton>
      </template>
    </UiDialog>
  </div>
</template>

<style scoped>
.sync {
  white-space: nowrap;
}

.same {
  gap: 4px;
}
</style>

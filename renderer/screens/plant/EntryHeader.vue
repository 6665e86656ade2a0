<script setup lang="ts">
import { CopyPlus, Trash2, Users } from 'lucide-vue-next';
import { computed } from 'vue';
import {
  currentData,
  followRenames,
  freeName,
  releaseForDeletion,
  saveData,
  savePlanField,
  withPlanField,
} from '../../editing/edits.ts';
import { refuse, textCodec, TypedInput, withField } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiCheckbox, UiPopover } from '../../ui/index.ts';
import { describeUsers } from './users.ts';

/** The name, users and fate of one calendar or changeover table. */
const { list, index } = defineProps<{ list: 'calendars' | 'changeovers'; index: number }>();
const emit = defineEmits<{ choose: [index: number] }>();

const workspace = useWorkspace();
const noun = list === 'calendars' ? 'calendar' : 'table';
const field = list === 'calendars' ? 'calendar' : 'changeovers';
const GROUPS = [
  { users: 'machines', title: 'Machines' },
  { users: 'servers', title: list === 'calendars' ? 'Servers' : 'Servers, as their transfer times' },
] as const;

const entries = computed<{ id: string }[]>(() => workspace.plan[list] ?? []);
const id = computed(() => entries.value[index].id);

function rename(name: string | undefined): void {
  const renamed = entries.value.with(index, { ...entries.value[index], id: name ?? refuse('Type a name.') });
  saveData(`Rename ${noun}`, followRenames(withPlanField(currentData(), list, renamed), noun, entries.value, renamed));
}

function assign(users: 'machines' | 'servers', chosen: (user: number) => boolean, isOn: boolean): void {
  savePlanField(
    `Assign ${noun}`,
    users,
    workspace.plan[users]!.map((user, at) => (chosen(at) ? withField(user, field, isOn ? id.value : undefined) : user)),
  );
}

function duplicate(): void {
  savePlanField(`Duplicate ${noun}`, list, [
    ...entries.value,
    { ...entries.value[index], id: freeName(id.value, entries.value) },
  ]);
  emit('choose', entries.value.length - 1);
}

async function remove(): Promise<void> {
  const data = await releaseForDeletion(noun, [id.value]);
  if (data) saveData(`Delete ${noun}`, withPlanField(data, list, entries.value.toSpliced(index, 1)));
}
</script>

<template>
  <div class="plant-toolbar row">
    <TypedInput
      class="name"
      :aria-label="`Name of the ${noun}`"
      :codec="textCodec"
      :model-value="id"
      :accept="rename"
    />
    <UiPopover label="Used by">
      <template #trigger
        ><UiButton :icon="Users">Used by {{ describeUsers(workspace.plan, field, id) }}</UiButton></template
      >
      <div class="users">
        <template v-for="{ users, title } in GROUPS" :key="users">
          <div v-if="workspace.plan[users]?.length" class="group" role="group" :aria-label="title">
            <div class="row">
              <span class="small muted spacer">{{ title }}</span><UiButton
                size="small"
                variant="ghost"
                @click="assign(users, () => true, true)"
                >All</UiButton
              >
            </div>
            <UiCheckbox
              v-for="(user, at) in workspace.plan[users]"
              :key="at"
              :label="user.id"
              :model-value="user[field] === id"
              @update:model-value="assign(users, (one) => one === at, $event)"
            />
          </div>
        </template>
        <p v-if="!workspace.plan.machines?.length" class="muted">There are no machines yet.</p>
      </div>
    </UiPopover>
    <span class="spacer" />
    <slot />
    <UiButton variant="ghost" :icon="CopyPlus" :label="`Duplicate ${noun}`" @click="duplicate" />
    <UiButton variant="ghost" :icon="Trash2" :label="`Delete ${noun}`" @click="remove" />
  </div>
</template>

<style scoped>
.name {
  width: 200px;
  font-weight: 600;
}

.users {
  display: flex;
  gap: 24px;
  max-height: 400px;
  overflow: auto;
}

.group {
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 160px;
}
</style>

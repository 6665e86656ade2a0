<script setup lang="ts">
import {
  ChartGantt,
  ClipboardList,
  Factory,
  LoaderCircle,
  OctagonX,
  Play,
  SearchX,
  TriangleAlert,
} from 'lucide-vue-next';
import { computed } from 'vue';
import { formatCount } from '../../format/numbers.ts';
import { showProblem } from '../../problems/problems.ts';
import { useHistory } from '../../stores/history.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useRuns } from '../../stores/runs.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiEmpty } from '../../ui/index.ts';
import { unpinOperations } from './editing.ts';

const MOST_LISTED = 8;
const LONGER = 3;
const workspace = useWorkspace();
const navigation = useNavigation();
const history = useHistory();
const runs = useRuns();

const size = computed(() => ({
  machines: workspace.plan.machines?.length ?? 0,
  jobs: workspace.plan.jobs?.length ?? 0,
}));
const failure = computed(() => (workspace.outOfDate || !workspace.result?.reasons ? undefined : workspace.result));
const pinned = computed(() => workspace.problem?.open.filter(({ source }) => source.pin) ?? []);
</script>

<template>
  <div class="no-schedule">
    <UiEmpty
      v-if="size.machines === 0"
      :icon="Factory"
      title="Begin with the machines"
      text="A schedule needs at least one machine, and some jobs to run on it."
    >
      <UiButton variant="primary" @click="navigation.go('plant')">Set up the plant</UiButton>
    </UiEmpty>
    <UiEmpty
      v-else-if="size.jobs === 0"
      :icon="ClipboardList"
      title="No jobs to schedule"
      text="Type the orders in, paste them, or import a spreadsheet."
    >
      <UiButton variant="primary" @click="navigation.go('jobs')">Add jobs</UiButton>
    </UiEmpty>
    <UiEmpty
      v-else-if="workspace.issues.length > 0"
      :icon="TriangleAlert"
      :title="`${formatCount(workspace.issues.length, 'thing')} to correct first`"
      :text="workspace.result ? 'The schedule is kept, and comes back once the data is in order.' : undefined"
    >
      <ul>
        <li v-for="(issue, index) in workspace.issues.slice(0, MOST_LISTED)" :key="index" class="row">
          <span class="spacer">{{ issue.message }}</span>
          <UiButton v-if="issue.path[0] !== 'goal'" size="small" @click="showProblem(issue)">Show</UiButton>
        </li>
      </ul>
    </UiEmpty>
    <UiEmpty
      v-else-if="runs.running"
      :icon="LoaderCircle"
      title="Building a first schedule"
      text="It appears here in a moment, and then keeps improving."
    />
    <UiEmpty
      v-else-if="failure"
      :icon="failure.status === 'infeasible' ? OctagonX : SearchX"
      :title="
        failure.status === 'infeasible'
          ? 'No schedule can meet all the rules'
          : 'No schedule was found in the time allowed'
      "
    >
      <div class="stack">
        <ul aria-label="Reasons">
          <li v-for="(reason, index) in failure.reasons" :key="index">{{ reason }}</li>
        </ul>
        <div class="row steps">
          <UiButton
            v-if="failure.status === 'unknown'"
            variant="primary"
            @click="runs.optimize({ seconds: runs.seconds * LONGER })"
            >Search for longer</UiButton
          >
          <UiButton v-if="pinned.length > 0" @click="unpinOperations(pinned)"
            >Remove {{ formatCount(pinned.length, 'pin') }}</UiButton
          >
          <UiButton @click="navigation.go('jobs')">Review the jobs</UiButton>
          <UiButton @click="navigation.go('plant')">Review the plant</UiButton>
          <UiButton v-if="history.undoLabel" variant="ghost" @click="history.undo()"
            >Undo “{{ history.undoLabel }}”</UiButton
          >
        </div>
      </div>
    </UiEmpty>
    <UiEmpty
      v-else
      :icon="ChartGantt"
      :title="`${formatCount(size.jobs, 'job')} on ${formatCount(size.machines, 'machine')}, ready to schedule`"
      text="A first schedule appears at once, and improves until you stop it or the time is up."
    >
      <UiButton variant="primary" size="large" :icon="Play" @click="runs.optimize()">Build the schedule</UiButton>
    </UiEmpty>
  </div>
</template>

<style scoped>
.no-schedule {
  display: flex;
  flex: 1;
  overflow: auto;
}

ul {
  width: min(620px, 70vw);
  padding: 0;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  list-style: none;
  text-align: left;
  overflow-wrap: anywhere;
}

li {
  padding: 10px 14px;

  + li {
    border-top: 1px solid var(--border);
  }
}

.steps {
  flex-wrap: wrap;
  justify-content: center;
}
</style>
